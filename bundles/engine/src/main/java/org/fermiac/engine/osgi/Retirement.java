package org.fermiac.engine.osgi;

import java.lang.ref.Cleaner;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * Disposes of versions that have been replaced or removed. An uninstalled bundle can load no more
 * classes, so each stays installed until no run holds one of its plug-ins.
 */
final class Retirement {
  private final Cleaner cleaner = Cleaner.create();

  void retire(Bundle bundle, List<Offer> offers) {
    AtomicInteger holds = new AtomicInteger(offers.size() + 1);
    Runnable release =
        () -> {
          if (holds.decrementAndGet() == 0) {
            Threads.start("uninstall a drop-in", () -> quietly(bundle::uninstall));
          }
        };
    offers.forEach(offer -> cleaner.register(offer.plugin(), release));
    Threads.start(
        "stop a drop-in",
        () -> {
          quietly(bundle::stop);
          release.run();
        });
  }

  private interface Step {
    void take() throws BundleException;
  }

  private static void quietly(Step step) {
    try {
      step.take();
    } catch (BundleException | IllegalStateException e) {
      // It is already out of the registry, so nothing that the user sees depends on this.
    }
  }
}
