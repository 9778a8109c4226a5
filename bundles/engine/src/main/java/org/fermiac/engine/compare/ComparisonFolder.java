package org.fermiac.engine.compare;

import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.engine.Bundles;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.CommonJson;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.OwnedFolder;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.StoredInputs;
import org.fermiac.engine.Workspace;
import org.fermiac.engine.json.JsonObject;

/**
 * The folder of a comparison: its manifest, one copy of the inputs, and a run folder for each
 * repeat.
 */
record ComparisonFolder(Manifest manifest) {
  static OwnedFolder create(Path path, ComparisonPlan plan, Catalog catalog) {
    String title =
        String.join(", ", plan.labels())
            + " on "
            + Workspace.shortName(plan.samplers().get(0).target());
    return OwnedFolder.create(
        path,
        draft -> {
          return Manifest.begin(Manifest.Type.COMPARISON, title)
              .put("request", plan.request().toJson())
              .put("bundles", Bundles.of(plan.samplers(), catalog))
              .put(
                  "entries",
                  plan.samplers().stream()
                      .map(
                          sampler ->
                              new JsonObject()
                                  .put("request", sampler.request().toJson())
                                  .put("inputs", StoredInputs.copy(sampler, draft)))
                      .toList());
        });
  }

  static ComparisonFolder read(Path path) {
    Manifest manifest = Manifest.read(path);
    if (manifest.type() != Manifest.Type.COMPARISON) {
      throw new InputException(
          path + " holds a " + CommonJson.word(manifest.type()) + ", not a comparison.");
    }
    return new ComparisonFolder(manifest);
  }

  ComparisonRequest request() {
    return manifest.decode(json -> ComparisonRequest.fromJson(json.object("request")));
  }

  List<JsonObject> inputs(int sampler) {
    return manifest.decode(json -> json.objects("entries").get(sampler).objects("inputs"));
  }

  /** One sampler's request, on the folder's own copies of its files. */
  RunRequest requestOnCopies(int sampler) {
    RunRequest stored =
        manifest.decode(
            json -> RunRequest.fromJson(json.objects("entries").get(sampler).object("request")));
    return StoredInputs.onCopies(stored, inputs(sampler), manifest.folder());
  }

  Path repeat(int sampler, int repeat) {
    return manifest.folder().resolve("sampler-" + (sampler + 1)).resolve("repeat-" + (repeat + 1));
  }
}
