package org.fermiac.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.engine.Failures;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, runs the command that they name, and words whatever goes wrong. */
final class Parser {
  private final Fermiac fermiac;
  private final Terminal terminal;

  Parser(Fermiac fermiac) {
    this.fermiac = fermiac;
    this.terminal = fermiac.terminal();
  }

  /** Returns the exit status. */
  int execute(List<String> arguments) {
    try {
      String first = arguments.isEmpty() ? "" : arguments.get(0);
      if (first.equals("help")) {
        return execute(
            arguments.size() > 1 ? List.of(arguments.get(1), "--help") : List.of("--help"));
      }
      int status = run(build(first).parseArgs(arguments.toArray(String[]::new)));
      if (terminal.out().checkError()) {
        terminal.error("The results could not all be written to standard output.");
        return Subcommand.FAILED;
      }
      return status;
    } catch (ParameterException e) {
      terminal.error(describe(e));
      terminal.note("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
      return Subcommand.BAD_INPUT;
    } catch (ExecutionException e) {
      return report(e.getCause() == null ? e : e.getCause());
    } catch (RuntimeException | Error e) {
      return report(e);
    }
  }

  private CommandLine build(String first) {
    Map<String, Class<? extends Subcommand>> commands = Commands.all();
    CommandLine root = new CommandLine(fermiac);
    // Reading a command's annotations takes time, so only the one that is named is read.
    if (commands.containsKey(first) && !first.equals("completion")) {
      root.addSubcommand(first, commands.get(first));
    } else if (first.matches("\\w[\\w-]*")
        && !commands.containsKey(first)
        && !new File(first).exists()) {
      throw new InputException(
          "There is no command or file \""
              + first
              + "\". "
              + Names.suggestion(first, commands.keySet()));
    } else {
      commands.forEach(root::addSubcommand);
    }
    return root.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setSeparator("=")
        .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
        .registerConverter(int.class, text -> (int) whole(text, Integer.MAX_VALUE))
        .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE))
        .registerConverter(long.class, text -> whole(text, Long.MAX_VALUE));
  }

  /** Accepts 100000, 100_000 and 1e5. */
  private static long whole(String text, long most) {
    try {
      long value = new BigDecimal(text.replace("_", "")).longValueExact();
      if (value <= most && value >= -most - 1) {
        return value;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw new TypeConversionException(
          "\"" + text + "\" is not a whole number such as 20000 or 2e4.");
    }
    throw new TypeConversionException(text + " is too large. The most is " + most + ".");
  }

  private static int run(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped == null) {
      return new CommandLine.RunLast().execute(parsed);
    }
    if (parsed.hasSubcommand() && parsed.subcommand().isUsageHelpRequested()) {
      ((Subcommand) parsed.subcommand().commandSpec().userObject()).addToHelp();
    }
    return helped;
  }

  private static String describe(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0).replaceFirst("^(--[^=]+)=.*", "$1");
      if (!unmatched.isUnknownOption()) {
        return "\""
            + word
            + "\" is one argument too many. Settings follow an id with no spaces, as in hmc:steps=20.";
      }
      List<String> known =
          e.getCommandLine().getCommandSpec().options().stream()
              .map(OptionSpec::longestName)
              .toList();
      return "There is no option " + word + " here. " + Names.suggestion(word, known);
    }
    return String.valueOf(e.getMessage());
  }

  private int report(Throwable thrown) {
    if (thrown instanceof CancellationException
        || thrown instanceof InterruptedException
        || Thread.interrupted()) {
      terminal.note("Interrupted.");
      return Subcommand.INTERRUPTED;
    }
    if (Boolean.getBoolean("fermiac.debug")) {
      thrown.printStackTrace(terminal.err());
    }
    Throwable cause = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
    if (cause instanceof IOException) {
      String what =
          cause instanceof FileSystemException file && file.getReason() == null
              ? file.getFile() + " cannot be read or written"
              : cause.getMessage();
      terminal.error(what + ". Check the path and its permissions.");
      return Subcommand.BAD_INPUT;
    }
    terminal.error(Failures.describe(thrown));
    return thrown instanceof InputException ? Subcommand.BAD_INPUT : Subcommand.FAILED;
  }
}
