package org.fermiac.engine.osgi;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fermiac.engine.Registry;
import org.fermiac.engine.host.Host;
import org.fermiac.engine.host.PluginManager;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The host of the product, on an OSGi framework. */
@Component(service = Host.class)
public final class OsgiHost implements Host {
  private final BundleContext context;
  private final Path userFolder;
  private final Choices choices;
  private final Listeners listeners = new Listeners();
  private final OsgiRegistry registry;
  private volatile @Nullable Dropins dropins;
  private volatile @Nullable OsgiPluginManager manager;

  @Activate
  public OsgiHost(BundleContext context) {
    this(context, Host.userFolder());
  }

  /** A host that keeps the user's choices and compiled drop-ins in this folder. */
  public OsgiHost(BundleContext context, Path userFolder) {
    this.context = context;
    this.userFolder = userFolder;
    this.choices = new Choices(userFolder.resolve("plugins.properties"));
    this.registry = new OsgiRegistry(context, choices, this::droppedIn, listeners);
  }

  @Override
  public Registry registry() {
    return registry;
  }

  @Override
  public PluginManager start(Path folder, boolean safeMode) {
    Sources sources =
        new Sources(Path.of(context.getProperty("fermiac.home")), userFolder.resolve("cache"));
    Dropins started =
        new Dropins(
            context, folder, sources, name -> safeMode || choices.isDisabled(name), listeners);
    dropins = started;
    started.scan();
    try {
      started.settle();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    OsgiPluginManager made =
        new OsgiPluginManager(folder, safeMode, started, registry, choices, listeners);
    manager = made;
    return made;
  }

  /** Stops watching the drop-ins folder. */
  @Deactivate
  public void close() {
    OsgiPluginManager watching = manager;
    if (watching != null) {
      watching.stopWatching();
    }
  }

  private List<Offer> droppedIn() {
    Dropins started = dropins;
    return started == null ? List.of() : started.offers();
  }
}
