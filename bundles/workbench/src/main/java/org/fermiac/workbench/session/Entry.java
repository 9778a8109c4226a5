package org.fermiac.workbench.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.core.InputException;
import org.fermiac.engine.Failures;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.Status;

/**
 * One line of the list of runs.
 *
 * @param paths its folder, or its files of draws; they identify it
 * @param problem why it cannot be read, or empty text
 */
public record Entry(
    List<Path> paths, Kind kind, String title, Instant created, Status status, String problem) {
  /** What an entry holds. */
  public enum Kind {
    RUN,
    COMPARISON,
    STUDY,
    DRAWS;

    /** Whether it ends in a verdict. */
    public boolean isJudged() {
      return this == COMPARISON || this == STUDY;
    }
  }

  public Path path() {
    return paths.get(0);
  }

  /** Reads what a folder says of itself, or describes files of draws. */
  static Entry read(List<Path> paths) {
    Path first = paths.get(0);
    String name =
        first.getFileName() + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
    Instant modified = Instant.ofEpochMilli(first.toFile().lastModified());
    if (!Files.isDirectory(first)) {
      return new Entry(
          paths,
          Kind.DRAWS,
          name,
          modified,
          Status.COMPLETE,
          Files.exists(first) ? "" : "There is no file " + first + ".");
    }
    try {
      Manifest manifest = Manifest.read(first);
      return new Entry(
          paths,
          Kind.valueOf(manifest.type().name()),
          manifest.title(),
          manifest.created(),
          manifest.status(),
          "");
    } catch (InputException e) {
      return new Entry(paths, Kind.RUN, name, modified, Status.FAILED, Failures.describe(e));
    }
  }

  /** A value that changes whenever these files, or this folder's manifest, do. */
  static List<Long> stamp(List<Path> paths) {
    return paths.stream()
        .map(path -> (Files.isDirectory(path) ? path.resolve(Manifest.FILE) : path).toFile())
        .flatMap(file -> Stream.of(file.lastModified(), file.length()))
        .toList();
  }
}
