package org.fermiac.workbench;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.engine.Failures;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Status;
import org.fermiac.workbench.session.Activity;
import org.fermiac.workbench.session.Draft;
import org.fermiac.workbench.session.Entry;
import org.fermiac.workbench.session.Launcher;
import org.fermiac.workbench.session.Session;
import org.fermiac.workbench.shell.Command;
import org.fermiac.workbench.views.Desk;
import org.fermiac.workbench.widgets.Picker;

/** The Run menu, and checking. */
final class RunCommands {
  private final Desk desk;
  private final Session session;

  RunCommands(Desk desk) {
    this.desk = desk;
    this.session = desk.session();
  }

  void install() {
    Launcher launcher = session.launcher();
    add(
            "start",
            "Run",
            () -> desk.beforeRun(() -> launcher.run(session.draft(), desk::showResults)))
        .key("ctrl R");
    add(
            "start",
            "Compare at equal cost",
            () ->
                desk.beforeRun(
                    () -> launcher.compare(session.draft(), () -> desk.dock().show("comparison"))))
        .key("ctrl shift R");
    add("control", "Pause or resume", this::togglePause)
        .key("ctrl P")
        .when(() -> running().stream().anyMatch(Activity::canPause));
    add("control", "Cancel", this::cancel)
        .key("ctrl PERIOD")
        .when(() -> !running().isEmpty() || session.checking().isBusy());
    add("again", "Repeat with a new seed", () -> launcher.repeat(entries()))
        .when(() -> all(RunCommands::isSampled));
    add("again", "Extend…", this::extend)
        .when(
            () ->
                all(
                    entry ->
                        entry.kind() == Entry.Kind.RUN
                            && entry.problem().isEmpty()
                            && entry.status() != Status.RUNNING));
    add("again", "Continue stopped runs", () -> launcher.resume(entries(), OptionalInt.empty()))
        .when(
            () ->
                all(
                    entry ->
                        (entry.status() == Status.CANCELLED
                            || entry.status() == Status.INTERRUPTED)));
    add("again", "Load the model, for exact curves", () -> session.selected().trust(entries()))
        .when(() -> all(RunCommands::isSampled));
    desk.commands()
        .add(new Command(Command.Menu.TOOLS, "check", "Check a sampler…", this::chooseSampler))
        .key("ctrl K");
    launcher.onRefusal(() -> desk.status().tell(launcher.refusal()));
    launcher
        .changed()
        .listen(
            () -> {
              if (launcher.refusal().isEmpty()) {
                desk.status().tell(launcher.isStarting() ? "Starting…" : "");
              }
            });
  }

  private Command add(String group, String name, Runnable action) {
    return desk.commands().add(new Command(Command.Menu.RUN, group, name, action));
  }

  private List<Activity> running() {
    return session.activities().running();
  }

  private List<Entry> entries() {
    return session.selected().entries();
  }

  private boolean all(Predicate<Entry> test) {
    return !entries().isEmpty() && entries().stream().allMatch(test);
  }

  private static boolean isSampled(Entry entry) {
    return entry.problem().isEmpty()
        && (entry.kind() == Entry.Kind.RUN || entry.kind() == Entry.Kind.COMPARISON);
  }

  private void togglePause() {
    boolean pause = running().stream().noneMatch(Activity::isPaused);
    running().forEach(activity -> activity.setPaused(pause));
    session.activities().changed().fire();
  }

  private void cancel() {
    running().forEach(Activity::cancel);
    session.checking().cancel();
  }

  private void extend() {
    List<Entry> entries = entries();
    long present =
        session.selected().shown().stream()
            .flatMap(shown -> shown.record().flatMap(RunRecord::request).stream())
            .mapToInt(request -> request.draws().orElse(0))
            .max()
            .orElse(RunRequest.DEFAULT_DRAWS);
    desk.ask("Extend", "Draws in each chain, in all", Long.toString(2 * present))
        .ifPresent(
            typed -> {
              try {
                session
                    .launcher()
                    .resume(
                        entries,
                        OptionalInt.of(Setting.integer("draws", "").atLeast(1).parse(typed)));
              } catch (InputException e) {
                desk.status().tell(Failures.describe(e));
              }
            });
  }

  private void chooseSampler() {
    Draft draft = session.draft();
    Picker.open(
        desk.frame(),
        "Search samplers to check",
        draft.choices().stream()
            .map(
                choice ->
                    new Picker.Choice(
                        draft.descriptor(choice).name(),
                        choice.spec().toString(),
                        draft.descriptor(choice).summary(),
                        () -> desk.check(choice.spec())))
            .toList());
  }
}
