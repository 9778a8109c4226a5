package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fermiac.core.InputException;

/** A posterior of posteriordb as a user would hold it: a Stan program and a JSON file. */
record Posterior(String model, Path program, Path data) {
  /** Finds DATA-MODEL in a clone, and unzips its data into the scratch folder. */
  static Posterior of(Path clone, String name, Path scratch) throws IOException {
    String[] parts = name.split("-", 2);
    String model = parts[parts.length - 1];
    Path root = clone.toAbsolutePath().resolve("posterior_database");
    Path program = root.resolve("models/stan/" + model + ".stan");
    Path zipped = root.resolve("data/data/" + parts[0] + ".json.zip");
    if (!Files.isRegularFile(program) || !Files.isRegularFile(zipped)) {
      throw new InputException(
          clone + " is not a clone of posteriordb with the posterior " + name + ".");
    }
    try (FileSystem zip = FileSystems.newFileSystem(zipped)) {
      byte[] data = Files.readAllBytes(zip.getPath(parts[0] + ".json"));
      return new Posterior(model, program, Files.write(scratch.resolve(name + ".json"), data));
    }
  }
}
