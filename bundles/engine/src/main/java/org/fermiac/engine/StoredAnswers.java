package org.fermiac.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.engine.json.JsonObject;

/** Known answers as plain numbers, so that a run shows them without the plug-in that knew them. */
final class StoredAnswers implements KnownAnswers {
  private final JsonObject json;
  private final JsonObject byVariable;
  private final KnownAnswers curves;

  private StoredAnswers(JsonObject json, KnownAnswers curves) {
    this.json = json;
    this.byVariable = json.object("variables");
    this.curves = curves;
  }

  static StoredAnswers of(Model model) {
    KnownAnswers known = model.as(KnownAnswers.class).orElseGet(() -> new KnownAnswers() {});
    List<Variable> variables = model.variables().list();
    JsonObject byVariable = new JsonObject();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      JsonObject entry = new JsonObject();
      Optional<double[]> probabilities = known.probabilities(i);
      probabilities.ifPresent(p -> entry.put("probabilities", p));
      known
          .moments(i)
          .or(() -> probabilities.map(p -> Moments.of(variable, p)))
          .ifPresent(
              m ->
                  entry.put(
                      "moments",
                      new JsonObject()
                          .putExact("mean", m.mean())
                          .putExact("variance", m.variance())
                          .putExact("varianceOfSquare", m.varianceOfSquare())
                          .putExact("referenceDraws", m.referenceDraws())));
      known.optimum(i).ifPresent(value -> entry.put("optimum", value));
      if (!entry.keys().isEmpty()) {
        byVariable.put(Integer.toString(i), entry);
      }
    }
    JsonObject json =
        new JsonObject().put("variables", byVariable).put("facts", JsonObject.of(known.facts()));
    known.logEvidence().ifPresent(value -> json.putExact("logEvidence", value));
    return new StoredAnswers(json, new KnownAnswers() {});
  }

  static StoredAnswers fromJson(JsonObject json) {
    return new StoredAnswers(json, new KnownAnswers() {});
  }

  JsonObject toJson() {
    return json;
  }

  /** Adds the marginal densities, which are code and so cannot be stored. */
  StoredAnswers withCurvesOf(Model model) {
    return new StoredAnswers(
        json,
        new KnownAnswers() {
          @Override
          public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
            return model.as(KnownAnswers.class).flatMap(known -> known.marginalDensity(variable));
          }
        });
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return entry(variable, "moments")
        .map(entry -> entry.object("moments"))
        .map(
            m ->
                new Moments(
                    m.number("mean"),
                    m.number("variance"),
                    m.number("varianceOfSquare"),
                    m.number("referenceDraws")));
  }

  @Override
  public Optional<double[]> probabilities(int variable) {
    return entry(variable, "probabilities").map(entry -> entry.numbers("probabilities"));
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    return curves.marginalDensity(variable);
  }

  @Override
  public OptionalDouble logEvidence() {
    return json.has("logEvidence")
        ? OptionalDouble.of(json.number("logEvidence"))
        : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble optimum(int variable) {
    return entry(variable, "optimum").stream()
        .mapToDouble(entry -> entry.number("optimum"))
        .findFirst();
  }

  @Override
  public Map<String, String> facts() {
    return json.object("facts").asTexts();
  }

  private Optional<JsonObject> entry(int variable, String key) {
    return Optional.of(Integer.toString(variable))
        .filter(byVariable::has)
        .map(byVariable::object)
        .filter(entry -> entry.has(key));
  }
}
