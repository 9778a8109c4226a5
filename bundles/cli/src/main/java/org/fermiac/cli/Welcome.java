package org.fermiac.cli;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.engine.Engine;
import org.fermiac.engine.ReadyExample;
import org.fermiac.engine.Registered;
import org.fermiac.engine.Registry;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.compare.ComparisonPlan;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.host.Host;
import org.fermiac.engine.host.Window;

/** The bare command: the window if there is a display, and otherwise an example in the terminal. */
final class Welcome {
  private final Fermiac fermiac;

  Welcome(Fermiac fermiac) {
    this.fermiac = fermiac;
  }

  int open(List<Path> paths) {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new InputException(path + ": there is no such file or folder.");
      }
    }
    Optional<String> obstacle = showWindow(paths);
    if (obstacle.isEmpty()) {
      return Subcommand.DONE;
    }
    if (!paths.isEmpty()) {
      throw new InputException(
          obstacle.get()
              + " In a terminal, use \"fermiac summary\" for draws, or \"fermiac run\" for a model.");
    }
    fermiac.terminal().note(obstacle.get() + " Running the example comparison here instead.");
    return compareExample();
  }

  private int compareExample() {
    Engine engine = fermiac.engine();
    ReadyExample ready =
        engine.catalog().examples(Example.WELCOME).stream()
            .filter(candidate -> engine.catalog().samplersOf(candidate.example()).size() > 1)
            .findFirst()
            .orElseThrow(() -> new InputException("No installed target offers an example."));
    RunRequest base =
        RunRequest.of(ready.target(Host.userFolder().resolve("examples")))
            .withEstimates(ready.example().estimates());
    Comparisons comparisons = new Comparisons(engine);
    ComparisonPlan plan =
        comparisons.plan(
            new ComparisonRequest(
                base,
                engine.catalog().samplersOf(ready.example()),
                ComparisonRequest.DEFAULT_REPEATS));
    fermiac.terminal().note(ready.example().title() + ". " + ready.example().description());
    fermiac
        .terminal()
        .note("  " + plan.request().commandLine() + "\n\"fermiac --help\" lists the commands.\n");
    return Runs.finish(fermiac, comparisons.start(plan), false);
  }

  /** Returns once the window has closed, or at once with the reason why it cannot open. */
  private Optional<String> showWindow(List<Path> paths) {
    if (GraphicsEnvironment.isHeadless()) {
      return Optional.of("There is no display, so the workbench cannot open.");
    }
    Registry registry = fermiac.engine().registry();
    List<Registered<Window>> windows = registry.services(Window.class);
    if (windows.isEmpty()) {
      return Optional.of("The workbench's bundle did not start.");
    }
    fermiac.plugins().watch();
    try {
      windows.get(0).service().open(registry, fermiac.plugins(), paths);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
