package org.fermiac.targets.ising;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.LogSpace;

/** One lattice. A coordinate is 0 for a spin of −1 and 1 for a spin of +1. */
final class IsingModel implements Model, Conditionals, Variables {
  private static final int MOST_NEIGHBOURS = 4;

  private final Lattice lattice;
  private final int[][] bonds;
  private final int[][] neighbours;
  private final Space space;
  private final int shownSpins;
  private final IsingAnswers answers;

  /** The probability of +1, by the sum of the neighbours' spins. */
  private final double[] up = new double[2 * MOST_NEIGHBOURS + 1];

  IsingModel(Lattice lattice, boolean showSpins) {
    this.lattice = lattice;
    bonds = lattice.bonds();
    neighbours = lattice.neighbours();
    int columns = lattice.columns();
    space =
        Space.of(
            IntStream.range(0, lattice.sites())
                .mapToObj(
                    i ->
                        Variable.finite(
                            "s[" + (i / columns + 1) + "," + (i % columns + 1) + "]",
                            List.of("-1", "1")))
                .toList());
    shownSpins = showSpins ? lattice.sites() : 0;
    answers = new IsingAnswers(lattice, shownSpins);
    Arrays.setAll(
        up,
        i -> LogSpace.logistic(2 * (lattice.coupling() * (i - MOST_NEIGHBOURS) + lattice.field())));
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return point -> lattice.coupling() * agreement(point) + lattice.field() * totalSpin(point);
  }

  private int agreement(double[] point) {
    int sum = 0;
    for (int[] bond : bonds) {
      sum += point[bond[0]] == point[bond[1]] ? 1 : -1;
    }
    return sum;
  }

  private static double totalSpin(double[] point) {
    double ups = 0;
    for (double state : point) {
      ups += state;
    }
    return 2 * ups - point.length;
  }

  @Override
  public List<int[]> blocks() {
    return IntStream.range(0, lattice.sites()).mapToObj(site -> new int[] {site}).toList();
  }

  @Override
  public void redraw(int site, double[] point, UniformRandomProvider random) {
    int sum = MOST_NEIGHBOURS;
    for (int neighbour : neighbours[site]) {
      sum += 2 * (int) point[neighbour] - 1;
    }
    point[site] = random.nextDouble() < up[sum] ? 1 : 0;
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public List<Variable> list() {
    return Stream.concat(
            space.coordinates().stream().limit(shownSpins),
            Stream.of("magnetisation", "absolute_magnetisation", "energy").map(Variable::real))
        .toList();
  }

  @Override
  public int parameters() {
    return shownSpins;
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> {
      for (int site = 0; site < shownSpins; site++) {
        values[site] = 2 * point[site] - 1;
      }
      values[shownSpins] = totalSpin(point) / point.length;
      values[shownSpins + 1] = Math.abs(values[shownSpins]);
      values[shownSpins + 2] = (double) -agreement(point) / point.length;
    };
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    if (capability == KnownAnswers.class) {
      return Optional.of(capability.cast(answers));
    }
    return capability == ExactDraws.class
        ? answers.exactDraws().map(capability::cast)
        : Model.super.as(capability);
  }
}
