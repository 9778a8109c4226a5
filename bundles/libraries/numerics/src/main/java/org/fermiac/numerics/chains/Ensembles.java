package org.fermiac.numerics.chains;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fermiac.numerics.Vectors;

/**
 * Ensembles laid end to end, each step holding one draw of each walker. A partial step is ignored.
 */
final class Ensembles {
  private final Segments rows;
  private final int walkers;
  private final Segments steps;

  /** Where each walker's path lies in the result of {@link #byWalker}. */
  final Segments walks;

  Ensembles(Segments rows, int walkers) {
    this.rows = rows;
    this.walkers = walkers;
    int[] stepCounts = Arrays.stream(rows.lengths).map(length -> length / walkers).toArray();
    steps = Segments.of(stepCounts, Arrays.stream(stepCounts).sum());
    walks =
        Segments.of(
            IntStream.range(0, stepCounts.length * walkers)
                .map(walk -> stepCounts[walk / walkers])
                .toArray(),
            steps.total * walkers);
  }

  double[] byWalker(double[] series) {
    double[] paths = new double[walks.total];
    for (int walk = 0; walk < walks.count(); walk++) {
      int first = rows.starts[walk / walkers] + walk % walkers;
      for (int step = 0; step < walks.lengths[walk]; step++) {
        paths[walks.starts[walk] + step] = series[first + step * walkers];
      }
    }
    return paths;
  }

  /**
   * The lesser of two estimates. The ensemble's mean at each step is a Markov chain's output, so
   * its error allows for dependent walkers (Goodman and Weare 2010), but it cannot see walkers that
   * stay apart. The walkers' own paths can.
   */
  double ess(double[] series) {
    double[] means = new double[steps.total];
    for (int ensemble = 0; ensemble < steps.count(); ensemble++) {
      for (int step = 0; step < steps.lengths[ensemble]; step++) {
        int from = rows.starts[ensemble] + step * walkers;
        means[steps.starts[ensemble] + step] = Vectors.mean(series, from, from + walkers);
      }
    }
    double drawsForEachStep = Vectors.variance(series) / Vectors.variance(means);
    double ofMeans = drawsForEachStep * new Mixing(means, steps.halves()).ess();
    double ofWalkers = new Mixing(byWalker(series), walks.halves()).ess();
    return Double.isNaN(ofMeans) ? ofWalkers : Math.min(ofMeans, ofWalkers);
  }
}
