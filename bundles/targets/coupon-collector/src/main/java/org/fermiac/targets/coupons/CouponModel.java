package org.fermiac.targets.coupons;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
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
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;

/**
 * Coupons arrive as a Poisson process of rate 1, so each kind first arrives at an independent
 * exponential time (Holst 1986). Given those times, the repeats before the last of them are
 * Poisson.
 *
 * <p>The coordinates are standard normal scores: one for each time, and one for the repeats. So the
 * density is known for any number of kinds, where that of the draws alone has 2ⁿ terms.
 */
final class CouponModel
    implements Model, Variables, KnownAnswers, Normalised, ExactDraws, QuantileFunction {
  private final double[] probabilities;
  private final Space space;

  CouponModel(double[] probabilities) {
    this.probabilities = probabilities;
    space =
        Space.reals(
            Stream.concat(
                    IntStream.rangeClosed(1, probabilities.length)
                        .mapToObj(i -> "arrival[" + i + "]"),
                    Stream.of("repeats"))
                .toList());
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return point -> -0.5 * Vectors.dot(point, point) - point.length * Normal.LOG_SQRT_TWO_PI;
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    Variates.normal(random, point);
  }

  @Override
  public void quantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> Normal.quantile(uniforms[i]));
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public List<Variable> list() {
    return List.of(Variable.real("draws"));
  }

  @Override
  public int parameters() {
    return 0;
  }

  @Override
  public Mapper newMapper() {
    int kinds = probabilities.length;
    double[] times = new double[kinds];
    return (point, random, values) -> {
      double last = 0;
      for (int i = 0; i < kinds; i++) {
        times[i] = -Normal.logCdf(-point[i]) / probabilities[i];
        last = Math.max(last, times[i]);
      }
      double repeats = 0;
      for (int i = 0; i < kinds; i++) {
        repeats += probabilities[i] * (last - times[i]);
      }
      values[0] = kinds + poissonQuantile(repeats, point[kinds]);
    };
  }

  /** Walks from the Cornish-Fisher guess to the quantile with this normal score. */
  static double poissonQuantile(double mean, double score) {
    if (mean == 0) {
      return 0;
    }
    // Beyond this score the level is within rounding of 0 or 1.
    double z = Math.max(-7, Math.min(7, score));
    double level = Normal.cdf(z);
    double count = Math.max(0, Math.rint(mean + Math.sqrt(mean) * z + (z * z - 1) / 6));
    if (mean > 1e6) {
      // The next term of the expansion is now under a thousandth of one count.
      return count;
    }
    double mass = Math.exp(count * Math.log(mean) - mean - Gamma.logGamma(count + 1));
    double cumulative = Gamma.regularizedGammaQ(count + 1, mean);
    for (; count > 0 && cumulative - mass >= level; count--) {
      cumulative -= mass;
      mass *= count / mean;
    }
    while (cumulative < level && mass > 1e-17) {
      mass *= mean / ++count;
      cumulative += mass;
    }
    return count;
  }

  /** The k-th moment of the last arrival time is that of N (N + 1) ⋯ (N + k − 1). */
  @Override
  public Optional<Moments> moments(int variable) {
    double[] rising = lastArrivalMoments();
    double first = rising[1];
    double second = rising[2] - first;
    double third = rising[3] - 3 * second - 2 * first;
    double fourth = rising[4] - 6 * third - 11 * second - 6 * first;
    return Optional.of(
        probabilities.length == 1
            ? Moments.exact(1, 0, 0)
            : Moments.exact(first, second - first * first, fourth - second * second));
  }

  /** Integrates k tᵏ P(T > t) over log t, where the trapezoid rule converges geometrically. */
  private double[] lastArrivalMoments() {
    double step = 1.0 / 64;
    double end = Math.log(100 / Arrays.stream(probabilities).min().orElseThrow());
    double[] moments = new double[5];
    for (int node = -36 * 64; node * step < end; node++) {
      double time = Math.exp(node * step);
      double unfinished =
          -Math.expm1(Arrays.stream(probabilities).map(p -> LogSpace.log1mExp(-p * time)).sum());
      for (int k = 1; k < moments.length; k++) {
        moments[k] += step * k * Math.pow(time, k) * unfinished;
      }
    }
    return moments;
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }
}
