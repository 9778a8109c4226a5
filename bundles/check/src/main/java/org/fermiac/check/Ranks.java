package org.fermiac.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.diagnosis.Words;

/**
 * The rank test of Gandy and Scott (2020), for a kernel that claims to be reversible. Running it
 * both ways from an exact draw gives a stationary path in which that draw has a uniformly random
 * place, and therefore a uniform rank.
 */
final class Ranks {
  private static final int LENGTH = 8;
  private static final int FEWEST_PATHS = 400;
  private static final int MOST_PATHS = 20_000;
  private static final int MOST_COORDINATES = 3;

  private final Session session;
  private final Testbed testbed;
  private final Observer observer;
  private final ExactDraws exact;
  private final List<String> names = new ArrayList<>(List.of("log density"));

  private Ranks(Session session, Testbed testbed) {
    this.session = session;
    this.testbed = testbed;
    observer = new Observer(testbed.model(), session.random);
    exact = testbed.newExactDraws();
    testbed.model().space().coordinates().stream()
        .limit(MOST_COORDINATES)
        .forEach(coordinate -> names.add(coordinate.name()));
  }

  static Verdict test(Session session, Testbed testbed) {
    return Sequential.test(
        session.falseAlarmRate,
        new Ranks(session, testbed)::stage,
        all ->
            "In "
                + Words.count(all.get(0).total(), "path")
                + " run both ways from an exact draw, that draw took every rank equally often.",
        seen ->
            "In paths run both ways from an exact draw, "
                + seen
                + ". The kernel is not reversible for this target, as it claims to be. "
                + Invariance.CAUSES);
  }

  private List<Histogram> stage(int growth) {
    Trial trial = session.start(testbed.model(), LENGTH).warmUp();
    long end = trial.work() + growth * Session.WORK / 4;
    List<Histogram> histograms = names.stream().map(Histogram::new).toList();
    double[][] origin = new double[trial.walkers()][trial.dimension()];
    for (int paths = 0;
        paths < growth * FEWEST_PATHS || (trial.work() < end && paths < growth * MOST_PATHS);
        paths++) {
      Arrays.stream(origin).forEach(point -> exact.draw(session.random, point));
      List<double[]> path = new ArrayList<>(List.of(quantities(origin[0])));
      int before = session.random.nextInt(LENGTH);
      extend(trial, origin, before, path);
      extend(trial, origin, LENGTH - 1 - before, path);
      for (int k = 0; k < histograms.size(); k++) {
        histograms.get(k).counts[rankOfFirst(path, k)]++;
      }
    }
    return histograms;
  }

  /** Follows the first walker, since ranks within one ensemble would not be independent. */
  private void extend(Trial trial, double[][] origin, int steps, List<double[]> path) {
    for (int walker = 0; walker < origin.length; walker++) {
      trial.place(walker, origin[walker]);
    }
    trial.out.listen(
        draw -> {
          if ((trial.out.draws() - 1) % origin.length == 0) {
            path.add(quantities(draw));
          }
        });
    for (int step = 0; step < steps; step++) {
      trial.step();
    }
  }

  private double[] quantities(double[] point) {
    double[] quantities = new double[names.size()];
    quantities[0] = observer.observeInside(point)[observer.logDensityIndex()];
    System.arraycopy(point, 0, quantities, 1, quantities.length - 1);
    return quantities;
  }

  /** Ties, which rejections make common, are broken at random. */
  private int rankOfFirst(List<double[]> path, int quantity) {
    int below = 0;
    int ties = 0;
    for (double[] other : path) {
      below += other[quantity] < path.get(0)[quantity] ? 1 : 0;
      ties += other[quantity] == path.get(0)[quantity] ? 1 : 0;
    }
    return below + session.random.nextInt(ties);
  }

  private static final class Histogram implements Sequential.Evidence {
    private final String name;
    private final long[] counts = new long[LENGTH];

    Histogram(String name) {
      this.name = name;
    }

    long total() {
      return Arrays.stream(counts).sum();
    }

    @Override
    public double pValue() {
      double expected = (double) total() / LENGTH;
      double chiSquared =
          Arrays.stream(counts)
              .asDoubleStream()
              .map(count -> (count - expected) * (count - expected) / expected)
              .sum();
      return Gamma.regularizedGammaQ((LENGTH - 1) / 2.0, chiSquared / 2);
    }

    @Override
    public String describe() {
      double total = (double) total();
      return "that draw's "
          + name
          + " took the ranks from lowest to highest in "
          + Arrays.stream(counts)
              .asDoubleStream()
              .mapToObj(count -> Words.number(100 * count / total) + "%")
              .collect(Collectors.joining(", "))
          + " of paths, instead of equally often";
    }
  }
}
