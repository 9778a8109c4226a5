package org.fermiac.engine;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermiac.core.Finding;
import org.fermiac.core.Model;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;
import org.fermiac.engine.json.JsonObject;

/** What is needed to make sense of a run's draws without the plug-ins that made them. */
record RunDescription(
    RunRequest request,
    OutputKind kind,
    Set<Trait> traits,
    RowLayout layout,
    StoredAnswers known,
    List<Finding> modelFindings,
    List<Finding> evidenceCaveats) {
  static RunDescription of(Plan plan) {
    Model model = plan.target().model();
    String id = plan.target().spec().id();
    return new RunDescription(
        plan.request(),
        plan.kind(),
        plan.traits(),
        RowLayout.of(model),
        StoredAnswers.of(model),
        model.findings().stream().map(finding -> finding.from(id)).toList(),
        model.evidenceCaveats().stream().map(finding -> finding.from(id)).toList());
  }

  RunDescription withRequest(RunRequest other) {
    return new RunDescription(other, kind, traits, layout, known, modelFindings, evidenceCaveats);
  }

  /** Adds this description's members to a manifest. */
  JsonObject addTo(JsonObject manifest) {
    return manifest
        .put("request", request.toJson())
        .put("kind", CommonJson.word(kind))
        .put("traits", traits.stream().map(CommonJson::word).sorted().toList())
        .put("variables", layout.variables().stream().map(RunDescription::toJson).toList())
        .put("extraCoordinates", layout.extraCoordinates())
        .put("known", known.toJson())
        .put("modelFindings", CommonJson.toJson(modelFindings))
        .put("evidenceCaveats", CommonJson.toJson(evidenceCaveats));
  }

  static RunDescription fromJson(JsonObject manifest) {
    List<Variable> variables =
        manifest.objects("variables").stream()
            .map(
                json ->
                    json.has("states")
                        ? Variable.finite(json.text("name"), json.texts("states"))
                        : Variable.real(json.text("name")))
            .toList();
    return new RunDescription(
        RunRequest.fromJson(manifest.object("request")),
        CommonJson.constant(OutputKind.class, manifest.text("kind")),
        manifest.texts("traits").stream()
            .map(word -> CommonJson.constant(Trait.class, word))
            .collect(Collectors.toUnmodifiableSet()),
        new RowLayout(variables, manifest.integer("extraCoordinates")),
        StoredAnswers.fromJson(manifest.object("known")),
        CommonJson.findings(manifest.objects("modelFindings")),
        CommonJson.findings(manifest.objects("evidenceCaveats")));
  }

  private static JsonObject toJson(Variable variable) {
    JsonObject json = new JsonObject().put("name", variable.name());
    return variable.isFinite() ? json.put("states", variable.states()) : json;
  }
}
