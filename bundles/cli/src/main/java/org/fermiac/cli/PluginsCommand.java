package org.fermiac.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.engine.host.PluginManager;
import org.fermiac.engine.host.PluginManager.Clash;
import org.fermiac.engine.host.PluginManager.Installed;
import org.fermiac.engine.host.PluginManager.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Install, remove, disable or choose between plug-ins.",
    footer = "%nA plug-in runs with your rights. Install only code that you trust.")
final class PluginsCommand extends Subcommand {
  private static final List<String> ACTIONS =
      List.of("install", "remove", "disable", "enable", "prefer");

  @Parameters(
      index = "0",
      paramLabel = "ACTION",
      description = "install FILE, remove NAME, disable NAME, enable NAME, or prefer ID NAME.")
  String action = "";

  @Parameters(
      index = "1..*",
      paramLabel = "NAME",
      description = "A drop-in's file name, or the name of a built-in bundle.")
  List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws InterruptedException {
    if (!ACTIONS.contains(action)) {
      throw new InputException(
          "There is no action \"" + action + "\". " + Names.suggestion(action, ACTIONS));
    }
    if (names.size() != (action.equals("prefer") ? 2 : 1)) {
      throw new InputException(
          action
              + " takes "
              + (action.equals("prefer")
                  ? "an id, and the name of the bundle that is to have it."
                  : "one name."));
    }
    PluginManager plugins = fermiac().plugins();
    String name = names.get(0);
    switch (action) {
      case "install" -> {
        return install(plugins, Path.of(name));
      }
      case "remove" -> {
        plugins.remove(find(plugins, name));
        say(name + " is now in " + plugins.folder().resolve("removed") + ".");
      }
      case "prefer" -> prefer(plugins, name, names.get(1));
      default -> {
        plugins.setEnabled(find(plugins, name), action.equals("enable"));
        say(name + " is " + action + "d.");
      }
    }
    return DONE;
  }

  private int install(PluginManager plugins, Path file) throws InterruptedException {
    plugins.install(file);
    plugins.watch();
    String name = file.toFile().getName();
    while (dropin(plugins, name).filter(dropin -> dropin.state() == State.STARTING).isPresent()) {
      Thread.sleep(20);
    }
    String problem = dropin(plugins, name).map(Installed::problem).orElse("");
    if (!problem.isEmpty()) {
      terminal().error(name + " is in " + plugins.folder() + ", but cannot be used. " + problem);
      return FAILED;
    }
    say(name + " is installed in " + plugins.folder() + ".");
    return DONE;
  }

  private void prefer(PluginManager plugins, String id, String bundle) {
    List<Clash> clashes =
        plugins.clashes().stream().filter(clash -> clash.id().equals(id)).toList();
    if (clashes.isEmpty()) {
      throw new InputException(
          "No two plug-ins claim the id " + id + ", so there is nothing to choose.");
    }
    plugins.prefer(
        clashes.stream()
            .filter(clash -> clash.bundles().contains(bundle))
            .findFirst()
            .orElse(clashes.get(0)),
        bundle);
    say(id + " now comes from " + bundle + ".");
  }

  private static Optional<Installed> dropin(PluginManager plugins, String name) {
    return plugins.dropins().stream().filter(dropin -> dropin.bundle().equals(name)).findFirst();
  }

  private static Installed find(PluginManager plugins, String name) {
    List<Installed> all = plugins.installed();
    return all.stream()
        .filter(installed -> installed.bundle().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Nothing called \""
                        + name
                        + "\" is installed. "
                        + Names.suggestion(name, all.stream().map(Installed::bundle).toList())));
  }

  private void say(String result) {
    terminal().out().println(Terminal.printable(result));
  }
}
