package org.fermiac.targets.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.distributions.MixtureMoments;

/** Exact answers from the smoother, with at most one unknown parameter integrated numerically. */
final class KalmanAnswers implements KnownAnswers {
  private static final int NODES = 120;

  /** The range of integration ends where the log density has fallen this far. */
  private static final double NEGLIGIBLE = 35;

  private final HiddenProcess process;
  private final double noise;
  private final List<MixtureMoments> sums;
  private final double logEvidence;

  KalmanAnswers(HiddenProcess process, double noise) {
    this.process = process;
    this.noise = noise;
    int first = process.parameters();
    sums = Stream.generate(MixtureMoments::new).limit((long) first + process.times()).toList();
    double[] nodes = first == 0 ? new double[1] : nodes(process.unknown.get(0));
    double[] weights = Arrays.stream(nodes).map(this::logJoint).toArray();
    logEvidence =
        LogSpace.normalise(weights, weights) + (first == 0 ? 0 : Math.log(nodes[1] - nodes[0]));
    for (int k = 0; k < nodes.length; k++) {
      Kalman smoother = smoother(nodes[k]);
      if (first == 1) {
        sums.get(0).add(weights[k], process.unknown.get(0).constrain(nodes[k]), 0);
      }
      for (int t = 0; t < process.times(); t++) {
        sums.get(first + t).add(weights[k], smoother.means[t], smoother.variances[t]);
      }
    }
  }

  /** An even grid, narrowed or moved until the posterior fills it. */
  private double[] nodes(Parameter parameter) {
    double low = parameter.priorMean - 10 * parameter.priorSd;
    double high = parameter.priorMean + 10 * parameter.priorSd;
    double[] nodes = new double[NODES];
    for (int pass = 0; pass < 30; pass++) {
      double from = low;
      double step = (high - low) / (NODES - 1);
      Arrays.setAll(nodes, k -> from + k * step);
      double[] heights = Arrays.stream(nodes).map(this::logJoint).toArray();
      double floor = Arrays.stream(heights).max().orElseThrow() - NEGLIGIBLE;
      int[] kept = IntStream.range(0, NODES).filter(k -> heights[k] >= floor).toArray();
      int left = kept[0];
      int right = kept[kept.length - 1];
      if (left > 0 && right < NODES - 1 && right - left > NODES / 2) {
        break;
      }
      low = nodes[left] - step * (left == 0 ? NODES : 1);
      high = nodes[right] + step * (right == NODES - 1 ? NODES : 1);
    }
    return nodes;
  }

  private Kalman smoother(double free) {
    return new Kalman(process.dynamics(new double[] {free}), noise, process.series);
  }

  private double logJoint(double free) {
    double value = smoother(free).logLikelihood + process.logParameterPrior(new double[] {free});
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }

  /** Offered where the posterior is Gaussian: with no unknown, or with mu alone. */
  Optional<ExactDraws> exactDraws() {
    if (!List.of(Parameter.MU).containsAll(process.unknown)) {
      return Optional.empty();
    }
    Moments mu = sums.get(0).moments();
    return Optional.of(
        (random, point) -> {
          double[] free = {mu.mean() + Math.sqrt(mu.variance()) * Variates.normal(random)};
          process.toPoint(free, smoother(free[0]).draw(random), point);
        });
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return Optional.of(sums.get(variable).moments());
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    if (process.parameters() > 0) {
      return Optional.empty();
    }
    Moments moments = sums.get(variable).moments();
    double sd = Math.sqrt(moments.variance());
    return Optional.of(x -> Math.exp(Normal.logDensity((x - moments.mean()) / sd)) / sd);
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(logEvidence);
  }
}
