package org.fermiac.engine.host;

import java.nio.file.Path;
import java.util.List;
import org.fermiac.engine.Registry;

/** The service that shows the workbench. */
public interface Window {
  /**
   * Opens the window with these runs, models or files of draws, and returns when it is closed.
   *
   * @throws org.fermiac.core.InputException if the display cannot be reached
   */
  void open(Registry registry, PluginManager plugins, List<Path> paths);
}
