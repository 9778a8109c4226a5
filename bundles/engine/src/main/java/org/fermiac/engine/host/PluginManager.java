package org.fermiac.engine.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What is installed, and the means to change it. Choices are kept from one start to the next. A
 * change that cannot be made throws {@link org.fermiac.core.InputException}.
 */
public interface PluginManager {
  /** How a bundle or a drop-in stands. */
  enum State {
    ACTIVE,
    STARTING,
    FAILED,
    /** The file has a problem, and its last good version is still in use. */
    STALE,
    DISABLED
  }

  /** One error in a source file. Lines and columns count from 1, and are 0 if unknown. */
  record CompileError(long line, long column, String message) {}

  /** One plug-in. Its type is the simple name of its interface, such as "Sampler". */
  record Service(String type, String id, String name) {}

  /**
   * A built-in bundle, or a file in the drop-ins folder.
   *
   * @param bundle the symbolic name if it is built in, and otherwise the name of the file
   * @param file empty if it is built in
   * @param problem in plain words, or empty text
   */
  record Installed(
      String bundle,
      String version,
      Optional<Path> file,
      State state,
      String problem,
      List<CompileError> errors,
      List<Service> services) {}

  /**
   * An id that several bundles claim, with the one that it stands for.
   *
   * @param settled whether the user made that choice
   */
  record Clash(String type, String id, List<String> bundles, String chosen, boolean settled) {}

  /** The drop-ins folder. */
  Path folder();

  boolean isSafeMode();

  /** The files in the drop-ins folder, broken ones included. */
  List<Installed> dropins();

  /** The drop-ins, and then each built-in bundle that holds a plug-in. */
  List<Installed> installed();

  List<Clash> clashes();

  /** Copies a jar or a source file into the folder. It is loaded in the background. */
  void install(Path file);

  /** Moves a drop-in to the folder {@code removed}, inside the drop-ins folder. */
  void remove(Installed dropin);

  void setEnabled(Installed installed, boolean enabled);

  /** Settles a clash in favour of one of its bundles. */
  void prefer(Clash clash, String bundle);

  /** Follows the folder from now on: files come into use, are updated and go as it changes. */
  void watch();

  /**
   * Calls the listener, on any thread, after each change.
   *
   * @return what to run to stop listening
   */
  Runnable onChange(Runnable listener);
}
