package org.fermiac.workbench.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.JOptionPane;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.engine.Manifest;
import org.fermiac.workbench.widgets.Worker;

/** Works out what each path is, and opens it as that. */
final class Opener {
  private static final Pattern PLUG_IN = Pattern.compile("(?is).*\\.(jar|java)");
  private static final Pattern DATA = Pattern.compile("(?is).*\\.(json|r|rdump)");

  private record Sorted(
      List<Path> folders,
      List<Path> plugIns,
      List<Path> studies,
      List<Spec> models,
      List<Path> files) {}

  private final Desk desk;

  Opener(Desk desk) {
    this.desk = desk;
  }

  void open(List<Path> paths) {
    Worker.once(() -> sort(paths), this::open, desk.status()::tell);
  }

  private Sorted sort(List<Path> paths) {
    Sorted sorted =
        new Sorted(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (Path given : paths) {
      Path path = given.toAbsolutePath().normalize();
      Optional<Spec> model = desk.session().engine().catalog().targetForFile(path.toString());
      if (!Files.exists(path)) {
        throw new InputException("There is no file or folder " + given + ".");
      } else if (Files.isDirectory(path)) {
        sorted.folders().add(path);
      } else if (path.endsWith(Manifest.FILE)) {
        sorted.folders().add(Objects.requireNonNull(path.getParent()));
      } else if (PLUG_IN.matcher(path.toString()).matches()) {
        sorted.plugIns().add(path);
      } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
        sorted.studies().add(path);
      } else if (model.isPresent()) {
        sorted.models().add(model.get());
      } else {
        sorted.files().add(path);
      }
    }
    return sorted;
  }

  private void open(Sorted sorted) {
    sorted.plugIns().forEach(this::offerToInstall);
    sorted.studies().stream().findFirst().ifPresent(this::offerToRun);
    List<List<Path>> runs = new ArrayList<>(sorted.folders().stream().map(List::of).toList());
    List<Path> files = sorted.files();
    if (!sorted.models().isEmpty()) {
      openModel(sorted.models().get(0), files);
    } else if (files.size() == 1 && DATA.matcher(files.get(0).toString()).matches()) {
      desk.useAsData(files.get(0));
    } else if (!files.isEmpty()) {
      runs.add(files);
      if (files.size() == 1) {
        desk.status()
            .offer(
                "Opened " + files.get(0).getFileName() + " as draws.",
                "Use as data instead",
                () -> desk.useAsData(files.get(0)));
      }
    }
    if (!runs.isEmpty()) {
      desk.session()
          .openRuns(
              runs, first -> desk.dock().show(first.kind().isJudged() ? "comparison" : "plots"));
    }
  }

  /** A file that comes with a model is its data. */
  private void openModel(Spec model, List<Path> files) {
    if (!desk.settleEdits()) {
      return;
    }
    desk.setTarget(files.isEmpty() ? model : model.with(Setting.DATA, files.get(0).toString()));
    desk.dock().show(EditorView.program(model).isPresent() ? "editor" : "setup");
  }

  /** Opening a file executes nothing unless the user says so. */
  private void offerToInstall(Path file) {
    String question =
        "Install "
            + file.getFileName()
            + " as a plug-in?\nIt will run with your rights, so install only what you trust.";
    if (JOptionPane.showConfirmDialog(
            desk.frame(), question, "Install a plug-in", JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION) {
      desk.install(file);
    }
  }

  private void offerToRun(Path study) {
    if (JOptionPane.showConfirmDialog(
            desk.frame(),
            "Run the study " + study.getFileName() + " on this machine?",
            "Run a study",
            JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION) {
      desk.session().launcher().study(study, () -> desk.dock().show("comparison"));
    }
  }
}
