package org.fermiac.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Names;
import org.fermiac.core.Variable;
import org.fermiac.engine.chain.Seeds;
import org.fermiac.tables.Json;

/** Reads and checks the file given with {@code --init}. */
final class StartingValues {
  /** Parameters that the file leaves out are dispersed, so one bad try proves nothing. */
  private static final int ATTEMPTS = 1000;

  private final Path file;
  private final Model model;
  private final List<Variable> variables;
  private final Map<String, Integer> positions = new LinkedHashMap<>();

  private StartingValues(Path file, Model model) {
    this.file = file;
    this.model = model;
    this.variables = model.variables().list();
    variables.forEach(variable -> positions.put(variable.name(), positions.size()));
  }

  /** The values for each chain. */
  static List<Map<String, Double>> read(Path file, Model model, int chains) {
    StartingValues reader = new StartingValues(file, model);
    JsonNode json = Json.read(file);
    if (!json.isArray()) {
      return Collections.nCopies(chains, reader.chain(json));
    }
    if (json.size() != chains) {
      throw reader.bad(
          "it lists starting values for "
              + json.size()
              + " chains, and the run has "
              + chains
              + ". Give one object for each chain, or a single object for all.");
    }
    return IntStream.range(0, chains).mapToObj(chain -> reader.chain(json.get(chain))).toList();
  }

  private Map<String, Double> chain(JsonNode json) {
    if (!json.isObject()) {
      throw bad("starting values should be an object of names, such as {\"x\": [0.5, 1]}.");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    json.properties().forEach(member -> flatten(member.getKey(), "", member.getValue(), values));
    checkSupport(values);
    return values;
  }

  private void flatten(String base, String indices, JsonNode json, Map<String, Double> values) {
    if (json.isArray()) {
      for (int i = 0; i < json.size(); i++) {
        flatten(base, (indices.isEmpty() ? "" : indices + ",") + (i + 1), json.get(i), values);
      }
      return;
    }
    String name = indices.isEmpty() ? base : base + "[" + indices + "]";
    if (json.isObject() && !json.isEmpty()) {
      // The parts of a tuple.
      json.properties()
          .forEach(part -> flatten(name + "." + part.getKey(), "", part.getValue(), values));
      return;
    }
    Integer position = positions.get(name);
    if (position == null) {
      throw bad(
          "the target has no variable \""
              + name
              + "\". "
              + Names.suggestion(name, positions.keySet()));
    }
    // A whole earlier draw is a natural start, so values derived from the parameters are passed
    // over.
    if (position < model.variables().parameters()) {
      values.put(name, value(variables.get(position), json));
    }
  }

  private double value(Variable variable, JsonNode json) {
    int state = variable.states().indexOf(json.asText());
    if (state >= 0) {
      return variable.value(state);
    }
    if (variable.isCategorical()) {
      throw bad(
          json
              + " is not a state of "
              + variable
              + ". "
              + Names.suggestion(json.asText(), variable.states()));
    }
    if (!json.isNumber() || !Double.isFinite(json.doubleValue())) {
      throw bad(variable + " must be a finite number, not " + json + ".");
    }
    return json.doubleValue();
  }

  private void checkSupport(Map<String, Double> values) {
    double[] point = new double[model.space().dimension()];
    Density density = model.newDensity();
    UniformRandomProvider random = Seeds.stream(0, "init");
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      model.disperse(random, point);
      try {
        model.variables().assign(model.space(), values, point);
      } catch (InputException e) {
        throw bad(String.valueOf(e.getMessage()));
      }
      if (isFiniteAt(density, point)) {
        return;
      }
    }
    throw bad(
        "the density is zero or cannot be computed at these starting values. Choose values inside the support.");
  }

  private static boolean isFiniteAt(Density density, double[] point) {
    try {
      return Double.isFinite(density.logDensity(point));
    } catch (ArithmeticException e) {
      return false;
    }
  }

  private InputException bad(String problem) {
    return new InputException(file + ": " + problem);
  }
}
