package org.fermiac.samplers.advi;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fermiac.core.Context;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.fit.Mode;
import org.fermiac.numerics.linear.Cholesky;
import org.jspecify.annotations.Nullable;

/**
 * Natural-gradient steps up the evidence lower bound. Each uses an antithetic pair of draws and the
 * path derivative (Roeder, Wu and Duvenaud 2017), whose noise vanishes as the fit becomes exact.
 */
final class Ascent {
  private static final int MAX_DIMENSION_FOR_A_MODE = 500;
  private static final int TRIAL_DRAWS = 20;
  private static final double FIRST_SD = 0.3;

  /**
   * In standard deviations of each coordinate. A longer jump from one steep draw can feed on
   * itself.
   */
  private static final double MAX_MOVE = 0.1;

  final Variational fit;
  private final Context context;
  private final Gradient gradient;

  /** A mean-field Gaussian knows no correlations, so the mode's covariance steers its mean. */
  private final @Nullable Cholesky steering;

  /** Starts at the mode, unless a dispersed point has the higher bound, as it does in a funnel. */
  Ascent(Context context, boolean fullRank) {
    this.context = context;
    gradient = context.require(Gradient.class);
    double[] start = context.startingPoint();
    Variational dispersed = new Variational(start, fullRank, i -> FIRST_SD);
    Optional<Mode> mode =
        start.length > MAX_DIMENSION_FOR_A_MODE
            ? Optional.empty()
            : Optional.of(Mode.find(context));
    Optional<Variational> atMode =
        mode.map(m -> Variational.at(m, fullRank))
            .filter(v -> typicalBound(v) > typicalBound(dispersed));
    fit = atMode.orElse(dispersed);
    steering =
        fullRank || atMode.isEmpty()
            ? null
            : mode.filter(Mode::isRegular).map(Mode::covariance).orElse(null);
  }

  /** Whether a Gaussian's bound is lower than another's by more than noise would explain. */
  boolean isFarWorse(Variational candidate, Variational other) {
    return !(typicalBound(candidate) >= typicalBound(other) - 3 - Math.sqrt(fit.mean.length));
  }

  /** The lower quartile is used, since one draw in a steep tail can ruin the mean. */
  private double typicalBound(Variational candidate) {
    return DoubleStream.generate(() -> draw(candidate, new double[candidate.mean.length]))
        .limit(TRIAL_DRAWS)
        .sorted()
        .toArray()[TRIAL_DRAWS / 4];
  }

  /** Overwrites the point with a draw, and returns the log ratio of target to approximation. */
  double draw(Variational from, double[] point) {
    Variates.normal(context.random(), point);
    double logApproximation = from.logDensity(point);
    from.colour(point);
    return context.density().logDensity(point) - logApproximation;
  }

  /** Takes a step, and returns an estimate of the bound before it: −∞ if a draw had no density. */
  double step(double rate) {
    int d = fit.mean.length;
    double[] z = new double[d];
    Variates.normal(context.random(), z);
    double[] move = new double[d];
    double[] push = z.clone();
    double[] slope = new double[d];
    double bound = -fit.logDensity(z);
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] point = z.clone();
      Vectors.scale(sign, point);
      fit.colour(point);
      double logDensity = gradient.logDensity(point, slope);
      bound += 0.5 * logDensity;
      if (Double.isFinite(logDensity) && Vectors.norm(slope) < 1e150) {
        addMove(slope, move);
        fit.pullBack(slope);
        Vectors.addScaled(0.5 * sign, slope, push);
      } else {
        // Outside the support there is no gradient, so the Gaussian is simply pulled back in.
        Vectors.addScaled(-4, z, push);
      }
    }

    Vectors.scale(Math.min(rate, MAX_MOVE * Math.sqrt(d) / Vectors.norm(move)), move);
    if (steering == null) {
      fit.stretch(move);
    } else {
      steering.multiplyLower(move);
    }
    Vectors.addScaled(1, move, fit.mean);
    Vectors.scale(rate, push);
    fit.reshape(push, z);
    return bound;
  }

  private void addMove(double[] slope, double[] move) {
    double[] whitened = slope.clone();
    if (steering == null) {
      fit.pullBack(whitened);
    } else {
      steering.multiplyUpper(whitened);
    }
    Vectors.addScaled(0.5, whitened, move);
  }
}
