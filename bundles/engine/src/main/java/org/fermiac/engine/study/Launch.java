package org.fermiac.engine.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermiac.engine.store.Disk;

/**
 * How to start another process of the product, with the same plug-ins.
 *
 * @param dropins the drop-ins to load; empty for none
 */
public record Launch(String script, Optional<Path> dropins, List<String> options) {
  /** The hidden command that serves a study. */
  public static final String COMMAND = "study-worker";

  /** Empty if Fermiac is being used as a library. */
  public static Optional<Launch> ofProduct() {
    String database = System.getProperty("fermiac.posteriordb");
    return Optional.ofNullable(System.getProperty("fermiac.command"))
        .map(
            script ->
                new Launch(
                    script,
                    Optional.ofNullable(System.getProperty("fermiac.dropins")).map(Path::of),
                    database == null ? List.of() : List.of("--posteriordb", database)));
  }

  /**
   * The same, on a copy of the drop-ins inside the study's folder. Other machines can reach that,
   * and editing a plug-in cannot change a study that is under way.
   */
  Launch carriedInto(Path study) {
    List<Path> files =
        dropins.map(Disk::children).orElse(List.of()).stream()
            .filter(Files::isRegularFile)
            .toList();
    if (files.isEmpty()) {
      return new Launch(script, Optional.empty(), options);
    }
    Path copy =
        study
            .resolve("dropins")
            .resolve(
                StudyPlan.digest(
                    files.stream().map(file -> file.getFileName() + Disk.hash(file)).toList()));
    Disk.createFolders(copy);
    for (Path file : files) {
      Path place = copy.resolve(String.valueOf(file.getFileName()));
      try {
        if (!Files.exists(place)) {
          Disk.replace(place, Files.readAllBytes(file), false);
        }
      } catch (IOException e) {
        throw Disk.failure("read", file, e);
      }
    }
    return new Launch(script, Optional.of(copy), options);
  }

  List<String> command(Path study) {
    List<String> words =
        new ArrayList<>(List.of(script, COMMAND, study.toAbsolutePath().toString()));
    words.addAll(
        dropins
            .map(folder -> List.of("--dropins", folder.toAbsolutePath().toString()))
            .orElse(List.of("--safe-mode")));
    words.addAll(options);
    return words;
  }
}
