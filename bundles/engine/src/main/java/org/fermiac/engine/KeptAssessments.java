package org.fermiac.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.engine.store.Disk;

/**
 * The results of costly diagnostics, kept in the run folder. They need the model, which opening a
 * run does not open. They hold only for exactly the draws that they were made from.
 */
final class KeptAssessments {
  private static final String FILE = "assessments.json";

  private KeptAssessments() {}

  /** By the id of the diagnostic. A file that cannot be read is as good as none. */
  static Map<String, Assessment> read(RunRecord record) {
    Optional<Path> file = file(record).filter(Files::exists);
    if (file.isEmpty()) {
      return Map.of();
    }
    try {
      JsonObject json = JsonObject.parse(Files.readString(file.get()));
      if (json.whole("rows") != rows(record)) {
        return Map.of();
      }
      Map<String, Assessment> assessments = new LinkedHashMap<>();
      for (JsonObject entry : json.objects("assessments")) {
        assessments.put(
            entry.text("diagnostic"),
            new Assessment(
                CommonJson.findings(entry.objects("findings")),
                entry.object("figures").asNumbers(),
                CommonJson.estimate(entry, "logEvidence")));
      }
      return assessments;
    } catch (IOException | InputException e) {
      return Map.of();
    }
  }

  /** Returns a note for the user if they could not be kept. */
  static Optional<Finding> write(RunRecord record, Map<String, Assessment> assessments) {
    List<JsonObject> entries = new ArrayList<>();
    assessments.forEach(
        (id, assessment) ->
            entries.add(
                new JsonObject()
                    .put("diagnostic", id)
                    .put("findings", CommonJson.toJson(assessment.findings()))
                    .put("figures", JsonObject.of(assessment.figures()))
                    .put("logEvidence", CommonJson.stored(assessment.logEvidence()))));
    JsonObject json = new JsonObject().put("rows", rows(record)).put("assessments", entries);
    try {
      file(record)
          .ifPresent(
              file -> Disk.replace(file, json.toString().getBytes(StandardCharsets.UTF_8), false));
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(
          Finding.info(
                  "Some figures will be missing when this run is opened again. " + e.getMessage())
              .from(RunRecord.HOST));
    }
  }

  private static Optional<Path> file(RunRecord record) {
    return record
        .folder()
        .filter(folder -> record.isComplete() && record.burnIn() == 0)
        .map(folder -> folder.resolve(FILE));
  }

  private static long rows(RunRecord record) {
    Run run = record.draws();
    return IntStream.range(0, run.chains()).mapToLong(run::rows).sum();
  }
}
