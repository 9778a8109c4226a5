package org.fermiac.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/**
 * One command. It returns its exit status, or throws {@link org.fermiac.core.InputException} for
 * bad input. Ctrl-C reaches it as an interrupt.
 */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  @ParentCommand @Nullable Fermiac parent;

  final Fermiac fermiac() {
    return Objects.requireNonNull(parent);
  }

  final Terminal terminal() {
    return fermiac().terminal();
  }

  final Engine engine() {
    return fermiac().engine();
  }

  final Catalog catalog() {
    return engine().catalog();
  }

  /** Follows the fixed help with the settings of any plug-ins that the arguments name. */
  void addToHelp() {}
}
