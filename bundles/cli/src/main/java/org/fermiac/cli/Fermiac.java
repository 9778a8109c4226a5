package org.fermiac.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fermiac.core.InputException;
import org.fermiac.engine.CommandLines;
import org.fermiac.engine.Engine;
import org.fermiac.engine.host.Host;
import org.fermiac.engine.host.PluginManager;
import org.fermiac.engine.host.PluginManager.Clash;
import org.fermiac.engine.host.PluginManager.Installed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The bare command, and the options and services that every command shares. */
@Command(
    name = "fermiac",
    description = "A workbench for Monte Carlo methods. With no command, it opens the window.",
    sortOptions = false,
    footer = {
      "%nExit status: 0 done, 1 a run or a check failed, 2 bad input, 130 interrupted.",
      "Try: fermiac compare funnel --sampler nuts --sampler metropolis"
    })
final class Fermiac implements Callable<Integer> {
  private static final int LAST = 1000;

  @Parameters(paramLabel = "PATH", description = "Runs, models or files of draws to open.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--dropins",
      paramLabel = "DIR",
      scope = INHERIT,
      order = LAST,
      description = "The folder of plug-ins. Default: ~/.fermiac/dropins.")
  @Nullable Path dropins;

  @Option(
      names = "--safe-mode",
      scope = INHERIT,
      order = LAST + 1,
      description = "Load no drop-ins.")
  boolean safeMode;

  @Option(
      names = "--posteriordb",
      paramLabel = "DIR",
      scope = INHERIT,
      order = LAST + 2,
      description = "A local clone of posteriordb.")
  @Nullable Path posteriordb;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = INHERIT,
      order = LAST + 3,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = LAST + 4,
      description = "Show the version.")
  boolean version;

  private final Host host;
  private final Terminal terminal;
  private @Nullable PluginManager plugins;
  private @Nullable Engine engine;

  Fermiac(Host host, Terminal terminal) {
    this.host = host;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (version) {
      terminal
          .out()
          .println(
              "fermiac "
                  + System.getProperty("fermiac.version")
                  + " (Java "
                  + Runtime.version()
                  + ")");
      return Subcommand.DONE;
    }
    return new Welcome(this).open(paths);
  }

  Terminal terminal() {
    return terminal;
  }

  static Path defaultDropins() {
    return Host.userFolder().resolve("dropins");
  }

  Path dropinsFolder() {
    return dropins == null ? defaultDropins() : dropins;
  }

  /** Loads the drop-ins the first time that it is called. */
  PluginManager plugins() {
    if (plugins == null) {
      if (dropins != null && Files.exists(dropins) && !Files.isDirectory(dropins)) {
        throw new InputException(
            "--dropins names a folder, and "
                + dropins
                + " is a file. Name the folder that holds it.");
      }
      if (dropins != null && !Files.exists(dropins)) {
        terminal.warn("The drop-ins folder " + dropins + " does not exist.");
      }
      Path folder = dropinsFolder().toAbsolutePath();
      // Plug-ins and child processes read these.
      if (posteriordb != null) {
        System.setProperty("fermiac.posteriordb", posteriordb.toAbsolutePath().toString());
      }
      if (!safeMode) {
        System.setProperty("fermiac.dropins", folder.toString());
      }
      plugins = host.start(folder, safeMode);
    }
    return plugins;
  }

  /** The engine, after a warning of each drop-in that is broken or claims a taken id. */
  Engine engine() {
    if (engine == null) {
      for (Installed dropin : plugins().dropins()) {
        if (!dropin.problem().isEmpty()) {
          terminal.warn(
              dropin.bundle() + " is not in use. " + dropin.problem().replace("\n", "\n  "));
        }
      }
      for (Clash clash : plugins().clashes().stream().filter(each -> !each.settled()).toList()) {
        String other =
            clash.bundles().stream()
                .filter(bundle -> !bundle.equals(clash.chosen()))
                .findFirst()
                .orElse(clash.chosen());
        terminal.warn(
            String.join(" and ", clash.bundles())
                + " claim the id "
                + clash.id()
                + ", and "
                + clash.chosen()
                + " has it. To change that: "
                + CommandLines.join(List.of("fermiac", "plugins", "prefer", clash.id(), other)));
      }
      engine = new Engine(host.registry());
    }
    return engine;
  }

  /** The command that carries on with stopped work, with the options that it needs again. */
  String resumeCommand(Path folder) {
    List<String> words = new ArrayList<>(List.of("fermiac", "resume", folder.toString()));
    if (dropins != null) {
      words.addAll(List.of("--dropins", dropins.toString()));
    }
    if (posteriordb != null) {
      words.addAll(List.of("--posteriordb", posteriordb.toString()));
    }
    return CommandLines.join(words);
  }
}
