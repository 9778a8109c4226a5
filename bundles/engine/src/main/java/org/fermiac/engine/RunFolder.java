package org.fermiac.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.OutputKind;
import org.fermiac.engine.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** Makes, reopens and reads the folder of one run. */
final class RunFolder {
  private final OwnedFolder owned;

  private RunFolder(OwnedFolder owned) {
    this.owned = owned;
  }

  /**
   * Makes the folder for a new run.
   *
   * @param inputs the manifest's list of input files, given the folder to copy them into
   */
  static RunFolder create(
      Path path,
      Plan plan,
      RunDescription description,
      List<JsonObject> bundles,
      Function<Path, List<JsonObject>> inputs) {
    String title = plan.settings().spec().id() + " on " + Workspace.shortName(plan.target());
    return new RunFolder(
        OwnedFolder.create(
            path,
            draft ->
                description.addTo(
                    Manifest.begin(Manifest.Type.RUN, title)
                        .put("bundles", bundles)
                        .put("inputs", inputs.apply(draft))
                        .put("targetSettings", JsonObject.of(plan.target().settings().effective()))
                        .put("samplerSettings", JsonObject.of(plan.settings().effective())))));
  }

  /** Takes over the folder of a run that is to go on, to this many draws if that is given. */
  static RunFolder reopen(Path path, OptionalInt draws) {
    return new RunFolder(
        OwnedFolder.resume(
            path, json -> draws.ifPresent(count -> json.object("request").put("draws", count))));
  }

  /** Reads a run's manifest, refusing that of a comparison or a study. */
  static Manifest manifest(Path path) {
    Manifest manifest = Manifest.read(path);
    if (manifest.type() != Manifest.Type.RUN) {
      throw new InputException(
          path
              + " holds a "
              + CommonJson.word(manifest.type())
              + ", not a single run. Name one of the run folders inside it.");
    }
    return manifest;
  }

  /** Opens the draws without running any plug-in. */
  static RunRecord read(Path path) {
    Manifest manifest = manifest(path);
    Status status = manifest.status();
    RunDescription description = manifest.decode(RunDescription::fromJson);
    List<ChainData> chains = new ArrayList<>();
    List<Finding> damage = new ArrayList<>();
    for (int chain = 0; chain < description.request().chains(); chain++) {
      ChainFolder folder = ChainFolder.read(path, chain, description.layout().width());
      chains.add(new ChainData(folder.warmup().table(), folder.draws().table(), folder.notes()));
      damage.addAll(folder.damage(status == Status.COMPLETE));
    }
    if (description.kind() == OutputKind.ENSEMBLE
        && chains.stream().allMatch(chain -> chain.notes().walkers() == 1)
        && chains.stream().anyMatch(chain -> chain.draws().rows() > 0)) {
      damage.add(
          Finding.error(
                  "With no checkpoint left, the number of walkers is unknown, and every figure is wrong until `fermiac resume` has mended the run.")
              .from(RunRecord.HOST));
    }
    return RunRecord.sampled(
        description, chains, status, manifest.failure().orElse(null), damage, path, null);
  }

  Path path() {
    return owned.path();
  }

  void finish(Status status, @Nullable String failure) {
    owned.setStatus(status, failure);
  }

  void close() {
    owned.close();
  }
}
