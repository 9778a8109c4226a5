package org.fermiac.targets.dice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.weights.CumulativeTable;

/** One coordinate for each die. The variables are the dice and then their sum. */
final class DiceModel
    implements Model, Variables, KnownAnswers, Normalised, ExactDraws, QuantileFunction {
  private final double[] faces;
  private final CumulativeTable table;
  private final Space space;
  private final List<Variable> variables;
  private final double[] sums;

  DiceModel(int count, double[] faces) {
    this.faces = faces;
    table = new CumulativeTable(faces);
    List<String> numbers = numbers(1, faces.length);
    space =
        Space.of(
            IntStream.rangeClosed(1, count)
                .mapToObj(i -> Variable.finite("die[" + i + "]", numbers))
                .toList());
    variables =
        Stream.concat(
                space.coordinates().stream(),
                Stream.of(Variable.finite("sum", numbers(count, count * faces.length))))
            .toList();
    sums = convolve(faces, count);
  }

  private static List<String> numbers(int from, int to) {
    return IntStream.rangeClosed(from, to).mapToObj(Integer::toString).toList();
  }

  private static double[] convolve(double[] faces, int count) {
    double[] sums = {1};
    for (int die = 0; die < count; die++) {
      double[] next = new double[sums.length + faces.length - 1];
      for (int sum = 0; sum < sums.length; sum++) {
        for (int face = 0; face < faces.length; face++) {
          next[sum + face] += sums[sum] * faces[face];
        }
      }
      sums = next;
    }
    return sums;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    double[] logs = Arrays.stream(faces).map(Math::log).toArray();
    return point -> {
      double sum = 0;
      for (double face : point) {
        sum += logs[(int) face];
      }
      return sum;
    };
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    Arrays.setAll(point, die -> table.draw(random));
  }

  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    draw(random, point);
  }

  @Override
  public void quantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, die -> table.quantile(uniforms[die]));
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public List<Variable> list() {
    return variables;
  }

  @Override
  public int parameters() {
    return space.dimension();
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> {
      values[point.length] = 0;
      for (int die = 0; die < point.length; die++) {
        values[die] = point[die] + 1;
        values[point.length] += values[die];
      }
    };
  }

  @Override
  public Optional<double[]> probabilities(int variable) {
    return Optional.of((variable < space.dimension() ? faces : sums).clone());
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return probabilities(variable).map(p -> Moments.of(variables.get(variable), p));
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }
}
