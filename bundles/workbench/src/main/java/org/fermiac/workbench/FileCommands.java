package org.fermiac.workbench;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JFileChooser;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.engine.CommandLines;
import org.fermiac.engine.Failures;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.Status;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.study.StudyWriter;
import org.fermiac.workbench.session.Entry;
import org.fermiac.workbench.session.Session;
import org.fermiac.workbench.shell.Command;
import org.fermiac.workbench.views.Desk;
import org.fermiac.workbench.widgets.FileDialogs;
import org.fermiac.workbench.widgets.Picker;
import org.fermiac.workbench.widgets.Ui;
import org.fermiac.workbench.widgets.Worker;

/** The File and Edit menus. */
final class FileCommands {
  /** Where the command line leaves the folder given with {@code --posteriordb}. */
  private static final String POSTERIORDB = "fermiac.posteriordb";

  private final Desk desk;
  private final Session session;
  private Optional<Runnable> undo = Optional.empty();

  FileCommands(Desk desk) {
    this.desk = desk;
    this.session = desk.session();
  }

  void install(Runnable quit) {
    file(
            "open",
            "Open…",
            () ->
                desk.open(
                    desk.dialogs()
                        .open(
                            desk.frame(),
                            "Open runs, models or draws",
                            JFileChooser.FILES_AND_DIRECTORIES,
                            true)))
        .key("ctrl O");
    file(
            "open",
            "Open data…",
            () -> desk.dialogs().openFile(desk.frame(), "Open data").ifPresent(desk::useAsData))
        .key("ctrl D");
    file("open", "Open an example…", this::chooseExample).key("ctrl E");
    file("open", "Choose a target…", desk::chooseTarget).key("ctrl T");
    file("open", "Choose the posteriordb folder…", this::choosePosteriordb);
    file("export", "Export draws…", this::chooseFormat)
        .when(
            () ->
                session.selected().shown().size() == 1
                    && session.selected().shown().get(0).source().hasDraws());
    file("export", "Save set-up as a study…", this::saveStudy);
    file("quit", "Quit", quit).key("ctrl Q");
    edit("undo", "Undo delete", this::undoDelete).key("ctrl Z").when(() -> undo.isPresent());
    edit(
            "copy",
            "Copy as run command",
            () ->
                copy(
                    () ->
                        session.draft().runs().stream()
                            .map(CommandLines::run)
                            .collect(Collectors.joining("\n"))))
        .key("ctrl shift C");
    edit(
        "copy",
        "Copy as compare command",
        () -> copy(() -> session.draft().comparison().commandLine()));
    edit("runs", "Rename run…", this::rename).key("F2").when(() -> entries().size() == 1);
    edit("runs", "Delete runs", this::delete)
        .when(
            () ->
                !entries().isEmpty()
                    && entries().stream().noneMatch(entry -> entry.status() == Status.RUNNING));
    usePosteriordb(
        System.getProperty(
            POSTERIORDB,
            System.getenv("FERMIAC_POSTERIORDB") == null
                ? session.preferences().get(POSTERIORDB, "")
                : ""));
  }

  private Command file(String group, String name, Runnable action) {
    return desk.commands().add(new Command(Command.Menu.FILE, group, name, action));
  }

  private Command edit(String group, String name, Runnable action) {
    return desk.commands().add(new Command(Command.Menu.EDIT, group, name, action));
  }

  private List<Entry> entries() {
    return session.selected().entries();
  }

  private void chooseExample() {
    Picker.open(
        desk.frame(),
        "Search examples",
        session.installed().examples().stream()
            .map(
                ready ->
                    new Picker.Choice(
                        ready.example().title(),
                        ready.targetId(),
                        ready.example().description(),
                        () -> desk.runExample(ready)))
            .toList());
  }

  private void choosePosteriordb() {
    for (Path folder :
        desk.dialogs()
            .open(
                desk.frame(),
                "Choose a clone of posteriordb",
                JFileChooser.DIRECTORIES_ONLY,
                false)) {
      usePosteriordb(folder.toString());
      session.draft().setTarget(session.draft().target());
    }
  }

  private void usePosteriordb(String folder) {
    if (!folder.isEmpty()) {
      String absolute = new File(folder).getAbsolutePath();
      System.setProperty(POSTERIORDB, absolute);
      session.preferences().put(POSTERIORDB, absolute);
    }
  }

  private void chooseFormat() {
    RunRecord record = session.selected().shown().get(0).record().orElseThrow();
    Picker.open(
        desk.frame(),
        "Search formats",
        session.installed().exports().stream()
            .map(
                format ->
                    new Picker.Choice(
                        format.name(), format.id(), format.summary(), () -> export(record, format)))
            .toList());
  }

  private void export(RunRecord record, Descriptor format) {
    desk.dialogs()
        .save(desk.frame(), "Export as " + format.name(), "draws", Map.of())
        .ifPresent(
            file -> {
              desk.status().tell("Exporting…");
              Worker.once(
                  () -> session.engine().export(record, format.id(), file),
                  findings ->
                      desk.status()
                          .tell(
                              findings.stream()
                                  .map(Finding::message)
                                  .collect(Collectors.joining(" "))),
                  desk.status()::tell);
            });
  }

  private void saveStudy() {
    try {
      ComparisonRequest request = session.draft().comparison();
      desk.dialogs()
          .save(desk.frame(), "Save as a study", "study", Map.of("toml", "Study"))
          .ifPresent(
              file ->
                  Worker.act(
                      () ->
                          FileDialogs.write(
                              file,
                              StudyWriter.of(request, session.engine().catalog(), file)
                                  .getBytes(StandardCharsets.UTF_8)),
                      () ->
                          desk.status()
                              .offer(
                                  "Saved " + file + ".", "Run it", () -> desk.open(List.of(file))),
                      desk.status()::tell));
    } catch (InputException e) {
      desk.status().tell(Failures.describe(e));
    }
  }

  private void copy(Supplier<String> command) {
    try {
      String text = command.get();
      Ui.copy(text);
      desk.status().tell("Copied: " + text);
    } catch (InputException e) {
      desk.status().tell(Failures.describe(e));
    }
  }

  private void rename() {
    Entry entry = entries().get(0);
    desk.ask("Rename", "Name", entry.title())
        .ifPresent(title -> session.shelf().rename(entry, title));
  }

  private void delete() {
    List<Entry> doomed = entries();
    session
        .shelf()
        .delete(
            doomed,
            restore -> {
              undo =
                  Optional.of(
                      () -> {
                        restore.run();
                        session.selected().select(doomed);
                      });
              desk.commands().refresh();
              desk.status()
                  .offer(
                      "Removed "
                          + (doomed.size() == 1 ? doomed.get(0).title() : doomed.size() + " runs")
                          + ".",
                      "Undo",
                      this::undoDelete);
            });
  }

  private void undoDelete() {
    undo.ifPresent(Runnable::run);
    undo = Optional.empty();
    desk.status().tell("");
    desk.commands().refresh();
  }
}
