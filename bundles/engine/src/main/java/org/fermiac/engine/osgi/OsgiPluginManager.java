package org.fermiac.engine.osgi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fermiac.core.InputException;
import org.fermiac.engine.host.PluginManager;

/** The user's changes to the drop-ins folder and to the choices of plug-ins. */
final class OsgiPluginManager implements PluginManager {
  // Polling works on network and synchronised folders, where notifications of change do not.
  private static final long POLL_MILLIS = 250;

  private final Path folder;
  private final boolean safeMode;
  private final Dropins dropins;
  private final OsgiRegistry registry;
  private final Choices choices;
  private final Listeners listeners;
  private final AtomicBoolean watching = new AtomicBoolean();

  OsgiPluginManager(
      Path folder,
      boolean safeMode,
      Dropins dropins,
      OsgiRegistry registry,
      Choices choices,
      Listeners listeners) {
    this.folder = folder;
    this.safeMode = safeMode;
    this.dropins = dropins;
    this.registry = registry;
    this.choices = choices;
    this.listeners = listeners;
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public boolean isSafeMode() {
    return safeMode;
  }

  @Override
  public List<Installed> dropins() {
    return dropins.describe();
  }

  @Override
  public List<Installed> installed() {
    List<Installed> all = new ArrayList<>(dropins());
    registry
        .builtIn()
        .forEach(
            (bundle, offers) ->
                all.add(
                    new Installed(
                        bundle.getSymbolicName(),
                        bundle.getVersion().toString(),
                        Optional.empty(),
                        choices.isDisabled(bundle.getSymbolicName())
                            ? State.DISABLED
                            : State.ACTIVE,
                        "",
                        List.of(),
                        offers.stream().map(Offer::service).toList())));
    return all;
  }

  @Override
  public List<Clash> clashes() {
    return registry.clashes();
  }

  @Override
  public void install(Path file) {
    String name = file.toFile().getName();
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": there is no such file.");
    }
    if (!Dropin.isCandidate(name)) {
      throw new InputException(name + " is not a plug-in. Choose a .jar or a .java file.");
    }
    Path target = folder.resolve(name);
    try {
      if (!Files.exists(target) || !Files.isSameFile(file, target)) {
        Path partial = Files.createDirectories(folder).resolve("." + name + ".tmp");
        Files.write(partial, Files.readAllBytes(file));
        if (Files.exists(target)) {
          Files.copy(target, placeForRemoved(name));
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new InputException(
          name + " cannot be copied to " + folder + ". Check the permissions of both.", e);
    }
    if (choices.isDisabled(name)) {
      choices.setDisabled(name, false);
    }
    dropins.scan();
  }

  @Override
  public void remove(Installed dropin) {
    Path file =
        dropin
            .file()
            .orElseThrow(
                () ->
                    new InputException(
                        dropin.bundle() + " is built in. It can be disabled, but not removed."));
    try {
      Files.move(file, placeForRemoved(dropin.bundle()));
    } catch (IOException e) {
      throw new InputException(file + " cannot be moved. Check the folder's permissions.", e);
    }
    dropins.scan();
  }

  /** A source file may be its author's only copy, so nothing is deleted or overwritten. */
  private Path placeForRemoved(String name) throws IOException {
    Path removed = Files.createDirectories(folder.resolve("removed"));
    Path place = removed.resolve(name);
    for (int copy = 2; Files.exists(place); copy++) {
      place = removed.resolve(copy + "-" + name);
    }
    return place;
  }

  @Override
  public void setEnabled(Installed installed, boolean enabled) {
    choices.setDisabled(installed.bundle(), !enabled);
    dropins.scan();
    listeners.run();
  }

  @Override
  public void prefer(Clash clash, String bundle) {
    if (!clash.bundles().contains(bundle)) {
      throw new InputException(
          bundle
              + " does not offer "
              + clash.id()
              + ". Choose from "
              + String.join(", ", clash.bundles())
              + ".");
    }
    choices.prefer(clash.type(), clash.id(), bundle);
    listeners.run();
  }

  @Override
  public void watch() {
    if (!watching.getAndSet(true)) {
      // So that the user has somewhere to drop a file. Polling finds the folder if it comes later.
      folder.toFile().mkdirs();
      Threads.start("watch the drop-ins", this::poll);
    }
  }

  void stopWatching() {
    watching.set(false);
  }

  private void poll() {
    try {
      while (watching.get()) {
        dropins.scan();
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public Runnable onChange(Runnable listener) {
    return listeners.add(listener);
  }
}
