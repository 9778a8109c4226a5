package org.fermiac.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fermiac.core.Figures;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.engine.json.JsonObject;

/**
 * The figures of one variable, beside its exact answer where one is known.
 *
 * @param figures by name, as in {@link Figures}
 */
public record VariableSummary(
    Variable variable,
    Map<String, Double> figures,
    Optional<Moments> exact,
    Optional<double[]> exactProbabilities) {
  /** The figures that every variable has in JSON, defined or not. */
  public static final List<String> STANDARD =
      List.of(
          Figures.MEAN,
          Figures.SD,
          Figures.Q5,
          Figures.MEDIAN,
          Figures.Q95,
          Figures.MCSE,
          Figures.ESS_BULK,
          Figures.ESS_TAIL,
          Figures.RHAT);

  public String name() {
    return variable.name();
  }

  /** A figure, or NaN if it is undefined. */
  public double figure(String name) {
    return figures.getOrDefault(name, Double.NaN);
  }

  public double mean() {
    return figure(Figures.MEAN);
  }

  public double sd() {
    return figure(Figures.SD);
  }

  public double mcse() {
    return figure(Figures.MCSE);
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject().put("name", name());
    STANDARD.forEach(name -> json.put(name, figure(name)));
    Set<String> shown = new HashSet<>(STANDARD);
    if (variable.isFinite()) {
      JsonObject probabilities = new JsonObject();
      JsonObject errors = new JsonObject();
      for (String state : variable.states()) {
        probabilities.put(state, figure(Figures.probability(state)));
        errors.put(state, figure(Figures.probabilityError(state)));
        shown.addAll(List.of(Figures.probability(state), Figures.probabilityError(state)));
      }
      json.put("probabilities", probabilities).put("probabilityErrors", errors);
    }
    exact.ifPresent(
        moments ->
            json.put(
                moments.referenceDraws() == Double.POSITIVE_INFINITY ? "exact" : "reference",
                exactJson(moments)));
    JsonObject more = new JsonObject();
    figures.forEach(
        (name, value) -> {
          if (!shown.contains(name)) {
            more.put(name, value);
          }
        });
    return json.put("figures", more);
  }

  private JsonObject exactJson(Moments moments) {
    JsonObject json = new JsonObject();
    if (!variable.isCategorical()) {
      json.put("mean", moments.mean()).put("sd", Math.sqrt(moments.variance()));
    }
    exactProbabilities.ifPresent(
        exactValues -> {
          JsonObject probabilities = new JsonObject();
          for (int state = 0; state < exactValues.length; state++) {
            probabilities.put(variable.states().get(state), exactValues[state]);
          }
          json.put("probabilities", probabilities);
        });
    return json;
  }
}
