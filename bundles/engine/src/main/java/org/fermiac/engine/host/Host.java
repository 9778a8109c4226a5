package org.fermiac.engine.host;

import java.nio.file.Path;
import org.fermiac.engine.Registry;

/** The running product. Its registry holds the built-in plug-ins and, once loaded, the drop-ins. */
public interface Host {
  Registry registry();

  /**
   * Loads the drop-ins, and returns once each has started, failed or run out of time. Call it once.
   *
   * @param safeMode whether to leave the folder's contents alone
   */
  PluginManager start(Path dropins, boolean safeMode);

  /** Where the user's workspace, drop-ins and choices are kept by default. */
  static Path userFolder() {
    return Path.of(System.getProperty("user.home"), ".fermiac");
  }
}
