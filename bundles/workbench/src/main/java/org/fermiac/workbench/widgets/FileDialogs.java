package org.fermiac.workbench.widgets;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.fermiac.core.InputException;

/** Asks for files, starting in the folder that was last used. */
public final class FileDialogs {
  private File folder = new File("").getAbsoluteFile();

  public List<Path> open(Component parent, String title, int selectionMode, boolean several) {
    JFileChooser chooser = chooser(title);
    chooser.setFileSelectionMode(selectionMode);
    chooser.setMultiSelectionEnabled(several);
    if (chooser.showOpenDialog(SwingUtilities.getRoot(parent)) != JFileChooser.APPROVE_OPTION) {
      return List.of();
    }
    folder = chooser.getCurrentDirectory();
    return (several
            ? Arrays.stream(chooser.getSelectedFiles())
            : Stream.of(chooser.getSelectedFile()))
        .map(File::toPath)
        .toList();
  }

  public Optional<Path> openFile(Component parent, String title) {
    return open(parent, title, JFileChooser.FILES_ONLY, false).stream().findFirst();
  }

  /**
   * Asks where to save, and before replacing a file.
   *
   * @param types descriptions by ending; a name with none of these endings gets the chosen type's
   */
  public Optional<Path> save(
      Component parent, String title, String name, Map<String, String> types) {
    JFileChooser chooser = chooser(title);
    chooser.setAcceptAllFileFilterUsed(types.isEmpty());
    new TreeMap<>(types)
        .forEach(
            (ending, description) ->
                chooser.addChoosableFileFilter(new FileNameExtensionFilter(description, ending)));
    chooser.setSelectedFile(new File(name));
    Component root = SwingUtilities.getRoot(parent);
    if (chooser.showSaveDialog(root) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getCurrentDirectory();
    String chosen = chooser.getSelectedFile().getPath();
    if (chooser.getFileFilter() instanceof FileNameExtensionFilter type
        && types.keySet().stream()
            .noneMatch(
                ending ->
                    chooser
                        .getSelectedFile()
                        .getName()
                        .toLowerCase(Locale.ROOT)
                        .endsWith("." + ending))) {
      chosen += "." + type.getExtensions()[0];
    }
    Path file = Path.of(chosen);
    boolean agreed =
        !Files.exists(file)
            || JOptionPane.showConfirmDialog(
                    root,
                    "Replace " + file.getFileName() + "?",
                    title,
                    JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION;
    return agreed ? Optional.of(file) : Optional.empty();
  }

  /** Writes a file that the user has chosen, and says plainly if it cannot. */
  public static Path write(Path file, byte[] content) {
    try {
      return Files.write(file, content);
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ". Choose another folder.", e);
    }
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle(title);
    return chooser;
  }
}
