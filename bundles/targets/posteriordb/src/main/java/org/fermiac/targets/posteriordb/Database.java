package org.fermiac.targets.posteriordb;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.tables.Json;
import org.fermiac.tables.TextFiles;

/** The folders of a clone. */
final class Database {
  private static final int LARGEST_FILE = 1 << 30;

  private final Path root;

  /** The files of one posterior. That of the reference draws may be absent from a partial clone. */
  record Posterior(Path program, Path data, Optional<Path> draws) {}

  Database(Path folder) {
    root =
        Files.isDirectory(folder.resolve("posterior_database"))
            ? folder.resolve("posterior_database")
            : folder;
    if (!Files.isDirectory(root.resolve("posteriors"))) {
      throw new InputException(
          folder
              + " is not a clone of posteriordb: it has no folder posterior_database/posteriors.");
    }
  }

  Posterior posterior(String typed) {
    Path aliases = root.resolve("alias/posteriors.json");
    List<String> names = names();
    String name =
        names.contains(typed) || !Files.isRegularFile(aliases)
            ? typed
            : Json.read(aliases).path(typed).asText(typed);
    if (!names.contains(name)) {
      throw new InputException(
          "posteriordb has no posterior \"" + typed + "\". " + Names.suggestion(typed, names));
    }
    Path file = root.resolve("posteriors/" + name + ".json");
    String entry = TextFiles.read(file);
    Supplier<InputException> damaged =
        () ->
            new InputException(
                file + " does not name a model and data. Restore it from posteriordb.");
    return new Posterior(
        present(
            root.resolve(
                "models/stan/" + field(entry, "model_name").orElseThrow(damaged) + ".stan")),
        present(json("data/data/", field(entry, "data_name").orElseThrow(damaged))),
        field(entry, "reference_posterior_name")
            .map(draws -> json("reference_posteriors/draws/draws/", draws)));
  }

  private List<String> names() {
    try (Stream<Path> files = Files.list(root.resolve("posteriors"))) {
      return files
          .map(Database::name)
          .filter(name -> name.endsWith(".json"))
          .map(name -> name.substring(0, name.length() - ".json".length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(root + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** Some of posteriordb's entries repeat a key, which the JSON reader rightly refuses. */
  private static Optional<String> field(String entry, String key) {
    return Pattern.compile("\"" + key + "\"\\s*:\\s*\"([\\w.+-]+)\"")
        .matcher(entry)
        .results()
        .map(match -> match.group(1))
        .findFirst();
  }

  private Path json(String folder, String name) {
    Path plain = root.resolve(folder + name + ".json");
    return Files.isRegularFile(plain) ? plain : root.resolve(folder + name + ".json.zip");
  }

  private static Path present(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " is missing from the clone. Fetch it again in full.");
    }
    return file;
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The text of a JSON file, which may be zipped. */
  static String text(Path file) {
    if (!name(file).endsWith(".zip")) {
      return TextFiles.read(file);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry =
          zip.stream()
              .filter(
                  one -> one.getName().endsWith(".json") && !one.getName().startsWith("__MACOSX"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file + " holds no JSON file. Restore it from posteriordb."));
      try (InputStream in = zip.getInputStream(entry)) {
        return TextFiles.decode(in.readNBytes(LARGEST_FILE), name(file));
      }
    } catch (IOException e) {
      throw new InputException(
          file + " cannot be unzipped (" + e.getMessage() + "). Restore it from posteriordb.", e);
    }
  }
}
