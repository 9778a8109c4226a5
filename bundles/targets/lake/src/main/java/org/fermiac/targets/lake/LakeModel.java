package org.fermiac.targets.lake;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Bounds;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.weights.CumulativeTable;
import org.fermiac.numerics.weights.Probabilities;

/** A basin in the unit square, with canyons that lie wholly inside it and apart from each other. */
final class LakeModel implements Model, Variables, KnownAnswers, ExactDraws, Bounds {
  private static final List<Variable> VARIABLES =
      Stream.of("x[1]", "x[2]", "plankton").map(Variable::real).toList();

  private final Space space = Space.reals("x", 2);
  private final Bowl basin = Bowl.holding(0.5, 0.5, 0.5, 0.49, 0.42, 0);
  private final List<Bowl> canyons;
  private final List<Bowl> bowls;
  private final CumulativeTable byVolume;
  private final double volume;

  LakeModel(double width) {
    canyons =
        List.of(
            Bowl.holding(0.22, 0.30, 0.58, 0.23, width / 2, 1.05),
            Bowl.holding(0.17, 0.58, 0.27, 0.22, width / 2, 0.21),
            Bowl.holding(0.11, 0.70, 0.63, 0.17, width / 2, -0.83));
    bowls = Stream.concat(Stream.of(basin), canyons.stream()).toList();
    double[] volumes = bowls.stream().mapToDouble(Bowl::volume).toArray();
    byVolume = new CumulativeTable(volumes);
    volume = Arrays.stream(volumes).sum();
  }

  private double depth(double[] point) {
    double depth = 0;
    for (Bowl bowl : bowls) {
      depth += bowl.depth(point);
    }
    return depth;
  }

  /** Plankton is richer to the east, and far richer over deep water. */
  private static double value(int variable, double[] point, double depth) {
    return variable < 2 ? point[variable] : 1 + point[0] + 8 * depth / (depth + 20);
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return point -> Math.log(depth(point));
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    bowls.get(byVolume.draw(random)).draw(random, point);
  }

  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    basin.locate(random.nextDouble(), random.nextDouble(), point);
  }

  @Override
  public double lower(int coordinate) {
    return 0;
  }

  @Override
  public double upper(int coordinate) {
    return 1;
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public List<Variable> list() {
    return VARIABLES;
  }

  @Override
  public int parameters() {
    return 2;
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> {
      double depth = depth(point);
      Arrays.setAll(values, variable -> value(variable, point, depth));
    };
  }

  @Override
  public Optional<Moments> moments(int variable) {
    double second = meanPower(variable, 2);
    double mean = meanPower(variable, 1);
    return Optional.of(
        Moments.exact(mean, second - mean * mean, meanPower(variable, 4) - second * second));
  }

  /** Integrates over the basin as if it had no canyons, and then over what each canyon changes. */
  private double meanPower(int variable, int power) {
    ToDoubleFunction<double[]> without =
        point -> column(variable, power, point, basin.depth(point));
    double total = basin.integral(without);
    for (Bowl canyon : canyons) {
      total +=
          canyon.integral(
              point -> column(variable, power, point, depth(point)) - without.applyAsDouble(point));
    }
    return total / volume;
  }

  private static double column(int variable, int power, double[] point, double depth) {
    return depth * Math.pow(value(variable, point, depth), power);
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(Math.log(volume));
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "The canyons",
        "hold "
            + Probabilities.text(canyons.stream().mapToDouble(Bowl::volume).sum() / volume)
            + " of the water, under "
            + Probabilities.text(canyons.stream().mapToDouble(Bowl::area).sum() / basin.area())
            + " of the surface");
  }
}
