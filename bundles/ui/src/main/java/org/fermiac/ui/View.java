package org.fermiac.ui;

import javax.swing.JComponent;
import org.fermiac.core.Plugin;

/** A dockable panel of the workbench. */
public interface View extends Plugin {
  /** Where a view first appears. */
  enum Place {
    SIDE,
    CENTRE,
    BOTTOM
  }

  /**
   * Builds the panel, on the Swing thread, when it is first shown. Whatever it registers with the
   * workbench is dropped when its plug-in goes.
   */
  JComponent create(Workbench workbench);

  default Place place() {
    return Place.CENTRE;
  }
}
