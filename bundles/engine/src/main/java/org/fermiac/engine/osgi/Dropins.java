package org.fermiac.engine.osgi;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.fermiac.engine.host.PluginManager.Installed;
import org.fermiac.engine.osgi.Dropin.Attempt;
import org.fermiac.engine.osgi.Dropin.Loaded;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Keeps the framework in step with the drop-ins folder. Each new version of a file is installed and
 * tried on a thread of its own, beside the version in use, which it replaces only if it starts.
 */
final class Dropins {
  private static final long DEFAULT_PATIENCE_SECONDS = 10;

  private final long patience;
  private final BundleContext context;
  private final Path folder;
  private final Sources sources;
  private final Predicate<String> disabled;
  private final Runnable listener;
  private final Isolation isolation = new Isolation();
  private final Retirement retirement = new Retirement();
  private final AtomicLong serial = new AtomicLong();
  private final Map<String, Dropin> files = new TreeMap<>();
  private boolean isolating;
  private int libraries;

  Dropins(
      BundleContext context,
      Path folder,
      Sources sources,
      Predicate<String> disabled,
      Runnable listener) {
    String timeout = context.getProperty("fermiac.dropins.timeout");
    this.patience = timeout == null ? DEFAULT_PATIENCE_SECONDS : Long.parseLong(timeout);
    this.context = context;
    this.folder = folder;
    this.sources = sources;
    this.disabled = disabled;
    this.listener = listener;
  }

  synchronized List<Installed> describe() {
    return files.values().stream().map(Dropin::describe).toList();
  }

  /** The plug-ins of every version in use, in order of file name. */
  synchronized List<Offer> offers() {
    List<Offer> offers = new ArrayList<>();
    for (Dropin dropin : files.values()) {
      if (dropin.inUse != null) {
        offers.addAll(dropin.inUse.offers());
      }
    }
    return offers;
  }

  /** Acts on whatever has changed in the folder, without waiting for anything to load. */
  void scan() {
    if (reconcile()) {
      listener.run();
    }
  }

  /** Waits until every file has started, failed or run out of time. */
  synchronized void settle() throws InterruptedException {
    while (files.values().stream().anyMatch(Dropin::isStarting)) {
      wait(100);
      expire();
    }
  }

  private synchronized boolean reconcile() {
    Set<String> present = new TreeSet<>();
    File[] listed =
        folder
            .toFile()
            .listFiles(file -> Dropin.isCandidate(file.getName()) && !file.isDirectory());
    for (File file : listed == null ? new File[0] : listed) {
      present.add(file.getName());
      files.putIfAbsent(file.getName(), new Dropin(file.toPath()));
    }
    boolean changed = expire();
    for (Dropin dropin : List.copyOf(files.values())) {
      boolean gone = !present.contains(dropin.name());
      boolean off = disabled.test(dropin.name());
      if (gone || (off && !dropin.disabled)) {
        dropin.attempt = null;
        dropin.rejection = null;
        dropin.disabled = true;
        withdraw(dropin);
        if (gone) {
          files.remove(dropin.name());
        }
        changed = true;
      } else if (!off && (dropin.disabled || !dropin.stamp.equals(dropin.currentStamp()))) {
        dropin.disabled = false;
        begin(dropin);
        changed = true;
      }
    }
    return changed;
  }

  private boolean expire() {
    boolean changed = false;
    for (Dropin dropin : files.values()) {
      Long deadline = dropin.attempt == null ? null : dropin.attempt.deadline;
      if (dropin.isStarting() && deadline != null && System.nanoTime() - deadline > 0) {
        dropin.rejection =
            new Rejection(
                "It has not finished starting after " + patience + " seconds, and seems to hang.");
        changed = true;
      }
    }
    return changed;
  }

  private void begin(Dropin dropin) {
    if (!isolating) {
      context.registerService(ResolverHookFactory.class, isolation, null);
      isolating = true;
    }
    Attempt attempt = new Attempt(libraries);
    dropin.stamp = dropin.currentStamp();
    dropin.attempt = attempt;
    dropin.rejection = null;
    List<Path> classPath =
        files.values().stream().filter(Dropins::isLibrary).map(library -> library.file).toList();
    Threads.start(
        "load " + dropin.name(),
        () -> {
          try {
            accept(dropin, attempt, load(dropin, attempt, classPath));
          } catch (Rejection e) {
            reject(dropin, attempt, e);
          } catch (IOException | BundleException | RuntimeException | Error e) {
            reject(dropin, attempt, new Rejection("It cannot be installed: " + e.getMessage()));
          }
          listener.run();
        });
  }

  private Loaded load(Dropin dropin, Attempt attempt, List<Path> classPath)
      throws Rejection, IOException, BundleException {
    if (!Files.isReadable(dropin.file)) {
      throw new Rejection(
          "It cannot be read. Check its permissions, and where it leads if it is a link.");
    }
    Archive archive =
        dropin.isSource() ? sources.compile(dropin.file, classPath) : Archive.read(dropin.file);
    Bundle bundle =
        context.installBundle(
            Locations.of(serial.incrementAndGet(), dropin.name()), archive.toBundle(dropin.name()));
    synchronized (this) {
      attempt.deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(patience);
    }
    try {
      return new Loaded(bundle, new Starter(context, bundle, archive).start(dropin.isSource()));
    } catch (Rejection e) {
      retirement.retire(bundle, List.of());
      throw e;
    }
  }

  private synchronized void accept(Dropin dropin, Attempt attempt, Loaded loaded) {
    if (!attempt.equals(dropin.attempt)) {
      retirement.retire(loaded.bundle(), loaded.offers());
      return;
    }
    isolation.admit(loaded.bundle());
    withdraw(dropin);
    dropin.inUse = loaded;
    dropin.attempt = null;
    dropin.rejection = null;
    if (isLibrary(dropin)) {
      libraries++;
      for (Dropin other : files.values()) {
        if (other.rejection != null && other.rejection.needsLibrary()) {
          begin(other);
        }
      }
    }
    notifyAll();
  }

  private synchronized void reject(Dropin dropin, Attempt attempt, Rejection rejection) {
    if (!attempt.equals(dropin.attempt)) {
      return;
    }
    if (rejection.needsLibrary() && attempt.libraries != libraries) {
      begin(dropin);
      return;
    }
    dropin.attempt = null;
    dropin.rejection = rejection;
    notifyAll();
  }

  /** Takes a file's version out of use, and reloads the drop-ins that imported from it. */
  private void withdraw(Dropin dropin) {
    Loaded old = dropin.inUse;
    if (old == null) {
      return;
    }
    dropin.inUse = null;
    isolation.exclude(old.bundle());
    for (Dropin other : files.values()) {
      if (other.inUse != null && imports(other.inUse.bundle(), old.bundle())) {
        begin(other);
      }
    }
    retirement.retire(old.bundle(), old.offers());
  }

  private static boolean imports(Bundle importer, Bundle exporter) {
    BundleWiring wiring = importer.adapt(BundleWiring.class);
    return wiring != null
        && wiring.getRequiredWires(null).stream()
            .anyMatch(wire -> wire.getProvider().getBundle().equals(exporter));
  }

  private static boolean isLibrary(Dropin dropin) {
    return dropin.inUse != null
        && dropin.inUse.bundle().getHeaders("").get(Constants.EXPORT_PACKAGE) != null;
  }
}
