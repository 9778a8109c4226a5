package org.fermiac.samplers.nested;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fermiac.core.Estimate;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;

/**
 * The weights of the dead points, in order of likelihood. A point that dies among n live ones takes
 * 1/n of the remaining prior, which makes the evidence unbiased (Walter 2017). Points on a plateau
 * die one by one without replacement (Fowlie, Handley and Su 2021).
 */
final class Integral {
  /** A dynamic batch covers the points whose importance is at least this share of the greatest. */
  private static final double IMPORTANT = 0.5;

  final List<Point> points;
  final int[] live;
  final double[] logWeights;
  final Estimate logEvidence;
  private final double[] weights;

  /** Contours between which to add live points. */
  record Span(double from, double to) {}

  Integral(Ledger ledger) {
    points =
        ledger.points.stream().sorted(Comparator.comparingDouble(p -> p.logLikelihood)).toList();
    double[] births = points.stream().mapToDouble(p -> p.birth).sorted().toArray();
    live = new int[points.size()];
    logWeights = new double[points.size()];
    double fromPrior = (double) Arrays.stream(births).filter(Double::isInfinite).count();
    double support = fromPrior / (fromPrior + (double) ledger.zeros);
    double logVolume = Math.log(support);
    for (int i = 0, born = 0; i < live.length; i++) {
      double level = points.get(i).logLikelihood;
      while (born < births.length && births[born] < level) {
        born++;
      }
      live[i] = born - i;
      logWeights[i] = level + logVolume - Math.log(live[i]);
      logVolume += Math.log1p(-1.0 / live[i]);
    }
    weights = new double[live.length];
    double value = LogSpace.normalise(logWeights, weights);
    // Each death adds its own weight and shrinks all later ones; the net effects are independent.
    double variance = (1 - support) / fromPrior;
    double later = 0;
    for (int i = live.length - 1; i >= 0; i--) {
      variance += Math.pow(weights[i] - later / live[i], 2);
      later += weights[i];
    }
    logEvidence = new Estimate(value, Math.sqrt(variance));
  }

  /** The mean log ratio of posterior to prior, in nats. */
  double information() {
    return IntStream.range(0, live.length)
        .mapToDouble(i -> weights[i] * (points.get(i).logLikelihood - logEvidence.value()))
        .sum();
  }

  double weightOf(Predicate<Point> condition) {
    return IntStream.range(0, live.length)
        .filter(i -> condition.test(points.get(i)))
        .mapToDouble(i -> weights[i])
        .sum();
  }

  /** Where more live points would help most (Higson, Handley, Hobson and Lasenby 2019). */
  Span mostImportant(double posteriorShare) {
    double[] importance = new double[live.length];
    double later = 0;
    for (int i = live.length - 1; i >= 0; i--) {
      later += weights[i];
      importance[i] = later / live[i];
    }
    Vectors.scale((1 - posteriorShare) / Arrays.stream(importance).sum(), importance);
    Vectors.addScaled(posteriorShare, weights, importance);
    double floor = IMPORTANT * Arrays.stream(importance).max().orElseThrow();
    int[] important = IntStream.range(0, live.length).filter(i -> importance[i] >= floor).toArray();
    // Start below any plateau that the first important point lies on.
    int below = important[0];
    while (below >= 0
        && points.get(below).logLikelihood == points.get(important[0]).logLikelihood) {
      below--;
    }
    return new Span(
        below < 0 ? Double.NEGATIVE_INFINITY : points.get(below).logLikelihood,
        points.get(important[important.length - 1]).logLikelihood);
  }
}
