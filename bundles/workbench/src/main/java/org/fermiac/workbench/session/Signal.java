package org.fermiac.workbench.session;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.swing.SwingUtilities;

/**
 * Tells listeners that something has changed. Each is called later, in an event of its own, and
 * once for any number of changes, so that no event grows long.
 */
public final class Signal {
  private final Set<Runnable> listeners = new LinkedHashSet<>();
  private final Set<Runnable> due = new HashSet<>();

  /** Returns what to run to stop listening. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public void fire() {
    for (Runnable listener : listeners) {
      if (due.add(listener)) {
        SwingUtilities.invokeLater(
            () -> {
              due.remove(listener);
              if (listeners.contains(listener)) {
                listener.run();
              }
            });
      }
    }
  }
}
