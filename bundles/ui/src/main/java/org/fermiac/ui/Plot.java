package org.fermiac.ui;

import java.util.Optional;
import org.fermiac.core.Plugin;
import org.fermiac.core.Run;

/**
 * A way to picture draws, for the workbench and for reports. Its id is what a finding names, and
 * its rank orders it among the others. It is called off the Swing thread, perhaps with no display.
 */
public interface Plot extends Plugin {
  /** Why it has nothing to show of this run, worded to follow its name: "needs weighted draws". */
  default Optional<String> objection(Run run) {
    return Optional.empty();
  }

  /** Draws the scene. A run may not fit in the heap, so read it in blocks. */
  Figure draw(Scene scene);
}
