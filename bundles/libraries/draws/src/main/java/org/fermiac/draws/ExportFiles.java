package org.fermiac.draws;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.tables.TextFiles;

/**
 * The files of one export. Each is written under a temporary name, and none takes its place before
 * {@link #commit}, so a failed export leaves what was there.
 */
public final class ExportFiles implements Closeable {
  private final Map<Path, Path> temporaries = new LinkedHashMap<>();

  /**
   * Whether an export of several files should go inside this path: a folder, or has no extension.
   */
  public static boolean isFolder(Path to) {
    return Files.isDirectory(to) || (!Files.exists(to) && TextFiles.name(to).lastIndexOf('.') <= 0);
  }

  /** A path beside {@code to}, with {@code ending} in place of its extension. */
  public static Path withEnding(Path to, String ending) {
    return to.resolveSibling(TextFiles.name(to).replaceFirst("(?<=.)\\.[^.]*$", "") + ending);
  }

  /** Makes the folders above a file, and returns the temporary path to write in its stead. */
  public Path stage(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is not a regular file, so it cannot be replaced.");
    }
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Path temporary =
        file.resolveSibling(
            "." + TextFiles.name(file) + "." + ProcessHandle.current().pid() + ".part");
    temporaries.put(file, temporary);
    return temporary;
  }

  /** Stages a file of UTF-8 text. */
  public Writer text(Path file) throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(Files.newOutputStream(stage(file)), UTF_8), 1 << 16);
  }

  /** Puts every file in place, and returns {@code changes} after a finding that names the files. */
  public List<Finding> commit(List<Finding> changes) throws IOException {
    for (Map.Entry<Path, Path> file : temporaries.entrySet()) {
      Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    List<String> names = temporaries.keySet().stream().map(Path::toString).toList();
    return Stream.concat(
            Stream.of(Finding.info("Wrote " + Names.list(names) + ".")), changes.stream())
        .toList();
  }

  /**
   * Stages a text file for each chain, named by its number from 1.
   *
   * @return a warning if an earlier export left further chains, which would be taken for this run's
   */
  public List<Finding> chains(int count, IntFunction<Path> paths, ChainWriter writer)
      throws IOException {
    for (int chain = 0; chain < count; chain++) {
      try (Writer out = text(paths.apply(chain + 1))) {
        writer.write(chain, out);
      }
    }
    Path next = paths.apply(count + 1);
    return Files.exists(next) && !temporaries.containsKey(next)
        ? List.of(Finding.warning(next + " was there before, and is no part of this export."))
        : List.of();
  }

  @Override
  public void close() throws IOException {
    for (Path temporary : temporaries.values()) {
      Files.deleteIfExists(temporary);
    }
  }

  /** Writes one chain's file. */
  @FunctionalInterface
  public interface ChainWriter {
    /** Writes the chain with this number, from 0. */
    void write(int chain, Writer out) throws IOException;
  }
}
