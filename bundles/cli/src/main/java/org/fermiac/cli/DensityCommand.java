package org.fermiac.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermiac.cli.PointDensity.Value;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.Words;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.tables.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Evaluate a target's log density and gradient at given points.")
final class DensityCommand extends Subcommand {
  private static final String SHAPE = "{\"points\": [{\"unconstrained\": [0.1, 2]}]}";
  private static final int DIGITS = 10;

  @Mixin TargetOptions target = new TargetOptions();

  @Option(
      names = "--at",
      paramLabel = "FILE",
      required = true,
      description = "The points, in JSON: " + SHAPE)
  Path at = Path.of("");

  @Option(names = "--time", description = "Also time one evaluation with its gradient.")
  boolean time;

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() throws InterruptedException {
    JsonNode document = Json.read(at);
    Model model = engine().openTarget(target.spec(catalog())).model();
    model.findings().forEach(finding -> terminal().note(finding.message()));
    List<double[]> points = points(document, model.space());
    List<String> names =
        model.variables().list().stream()
            .limit(model.variables().parameters())
            .map(Variable::name)
            .toList();
    PointDensity density = new PointDensity(model);
    List<Value> values = points.stream().map(density::at).toList();
    double nanos = time ? density.nanosPerEvaluation(points) : Double.NaN;
    if (json.wanted) {
      JsonObject result =
          new JsonObject()
              .put("dimension", model.space().dimension())
              .put("names", names)
              .put("points", toJson(points, values));
      if (time) {
        result
            .put("nanosPerGradient", density.hasGradient() ? nanos : null)
            .put("nanosPerEvaluation", nanos);
      }
      JsonOption.print(result, terminal());
    } else {
      for (int i = 0; i < points.size(); i++) {
        print(i + 1, points.get(i), values.get(i), model.space(), names);
      }
      if (time) {
        terminal()
            .out()
            .println(
                "One evaluation"
                    + (density.hasGradient() ? " with its gradient" : "")
                    + " takes "
                    + Words.number(nanos)
                    + " ns.");
      }
    }
    return DONE;
  }

  @Override
  void addToHelp() {
    target.help(catalog(), terminal());
  }

  private List<double[]> points(JsonNode document, Space space) {
    JsonNode listed = document.path("points");
    if (!listed.isArray() || listed.isEmpty()) {
      throw new InputException(at + " holds no points. Write them as " + SHAPE + ".");
    }
    List<double[]> points = new ArrayList<>();
    for (JsonNode entry : listed) {
      String where = at + ", point " + (points.size() + 1) + ": ";
      JsonNode numbers = entry.path("unconstrained");
      if (!numbers.isArray()) {
        throw new InputException(
            where + "the list \"unconstrained\" is missing. Write points as " + SHAPE + ".");
      }
      if (numbers.size() != space.dimension()) {
        throw new InputException(
            where
                + "it has "
                + Words.count(numbers.size(), "number")
                + ", and the target has "
                + Words.count(space.dimension(), "coordinate")
                + ".");
      }
      double[] point = new double[numbers.size()];
      for (int i = 0; i < point.length; i++) {
        point[i] = coordinate(numbers.get(i), space, i, where);
      }
      points.add(point);
    }
    return points;
  }

  private static double coordinate(JsonNode number, Space space, int i, String where) {
    double x = number.asDouble();
    if (!number.isNumber() || !Double.isFinite(x)) {
      throw new InputException(where + number + " is not a finite number.");
    }
    if (space.states(i) > 0 && !(x >= 0 && x < space.states(i) && x == Math.rint(x))) {
      throw new InputException(
          where
              + space.coordinates().get(i).name()
              + " takes the index of a state, from 0 to "
              + (space.states(i) - 1)
              + ", not "
              + number
              + ".");
    }
    return x;
  }

  private static List<JsonObject> toJson(List<double[]> points, List<Value> values) {
    List<JsonObject> all = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Value value = values.get(i);
      all.add(
          new JsonObject()
              .put("unconstrained", points.get(i))
              .put("constrained", value.constrained())
              .put("logDensity", value.logDensity())
              .put(
                  "gradient",
                  value.gradient().length == 0 && points.get(i).length > 0
                      ? null
                      : value.gradient()));
    }
    return all;
  }

  private void print(int number, double[] point, Value value, Space space, List<String> names) {
    terminal()
        .out()
        .println(
            "Point "
                + number
                + ": log density "
                + (Double.isNaN(value.logDensity())
                    ? "undefined"
                    : Cells.number(value.logDensity(), DIGITS)));
    TextTable coordinates = new TextTable(1).row("coordinate", "value", "gradient");
    for (int i = 0; i < point.length; i++) {
      double slope = value.gradient().length == 0 ? Double.NaN : value.gradient()[i];
      coordinates.row(
          space.coordinates().get(i).name(),
          Cells.number(point[i], DIGITS),
          Cells.number(slope, DIGITS));
    }
    coordinates.print(terminal().out());
    if (!Arrays.equals(point, value.constrained())) {
      TextTable parameters = new TextTable(1).row("parameter", "constrained");
      for (int i = 0; i < names.size(); i++) {
        parameters.row(names.get(i), Cells.number(value.constrained()[i], DIGITS));
      }
      parameters.print(terminal().out());
    }
    terminal().out().println();
  }
}
