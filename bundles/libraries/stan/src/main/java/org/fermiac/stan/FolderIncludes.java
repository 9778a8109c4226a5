package org.fermiac.stan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.fermiac.core.InputException;
import org.fermiac.stan.syntax.Includes;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Source;
import org.fermiac.tables.TextFiles;

/** Finds included files in a program's folder, and nowhere else. */
final class FolderIncludes implements Includes {
  /** The files that were included. */
  final Set<Path> files = new LinkedHashSet<>();

  private final Path folder;

  FolderIncludes(Path folder) {
    this.folder = folder;
  }

  @Override
  public Source resolve(String name, Position at) {
    try {
      Path root = folder.toRealPath();
      // As stanc does, a path that starts with a slash is taken to be below the folder.
      Path file = root.resolve(name.replaceFirst("^/+", "")).normalize();
      Path sibling = root.resolve(at.source().name()).resolveSibling(name).normalize();
      if (!Files.exists(file) && sibling.startsWith(root) && Files.exists(sibling)) {
        file = sibling;
      }
      if (!file.startsWith(root) || (Files.exists(file) && !file.toRealPath().startsWith(root))) {
        throw at.error(
            name
                + " is outside the program's folder, which a program may not leave. Copy the file there.");
      } else if (!Files.isRegularFile(file)) {
        throw at.error("There is no file " + name + " in the program's folder.");
      }
      files.add(file);
      return new Source(root.relativize(file).toString(), TextFiles.read(file));
    } catch (IOException | InvalidPathException | InputException e) {
      throw at.error(name + " cannot be included: " + e.getMessage());
    }
  }
}
