package org.fermiac.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.weights.AliasTable;

/** Every point of a small finite space, with its exact probability. */
final class Enumeration implements ExactDraws {
  private static final int MOST_POINTS = 4096;

  private final Space space;
  private final double[] probabilities;
  private final AliasTable table;

  private Enumeration(Model model, int size) {
    space = model.space();
    Density density = model.newDensity();
    probabilities = new double[size];
    Arrays.setAll(probabilities, index -> Observer.logDensity(density, point(index)));
    LogSpace.normalise(probabilities, probabilities);
    table = new AliasTable(probabilities);
  }

  static Optional<Enumeration> of(Model model) {
    Space space = model.space();
    double size =
        IntStream.range(0, space.dimension()).mapToDouble(space::states).reduce(1, (a, b) -> a * b);
    return size > 0 && size <= MOST_POINTS
        ? Optional.of(new Enumeration(model, (int) size))
        : Optional.empty();
  }

  int size() {
    return probabilities.length;
  }

  double probability(int index) {
    return probabilities[index];
  }

  double[] point(int index) {
    double[] point = new double[space.dimension()];
    int rest = index;
    for (int i = 0; i < point.length; i++) {
      point[i] = rest % space.states(i);
      rest /= space.states(i);
    }
    return point;
  }

  int index(double[] point) {
    int index = 0;
    for (int i = point.length - 1; i >= 0; i--) {
      index = index * space.states(i) + (int) point[i];
    }
    return index;
  }

  /** A point as "(rain, late)". */
  String name(int index) {
    double[] point = point(index);
    return IntStream.range(0, point.length)
        .mapToObj(i -> space.coordinates().get(i).states().get((int) point[i]))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    System.arraycopy(point(table.draw(random)), 0, point, 0, point.length);
  }
}
