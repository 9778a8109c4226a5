package org.fermiac.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Bounds;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.GaussianPrior;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.chains.ChainStatistics;

/**
 * A model cut off at both ends of its first coordinate: by a log density of −∞ above, and of NaN
 * below.
 */
final class WalledModel implements Model {
  private static final int PILOT = 1000;

  private final Model whole;
  private final double low;
  private final double high;

  private WalledModel(Model whole, double low, double high) {
    this.whole = whole;
    this.low = low;
    this.high = high;
  }

  /** Walls in a testbed with real coordinates and exact draws, leaving out a fifth of its mass. */
  static Testbed around(Testbed testbed) {
    ExactDraws pilot = testbed.newExactDraws();
    UniformRandomProvider random = new SplitMix64(0);
    double[] point = new double[testbed.model().space().dimension()];
    ChainStatistics first =
        ChainStatistics.of(
            DoubleStream.generate(
                    () -> {
                      pilot.draw(random, point);
                      return point[0];
                    })
                .limit(PILOT)
                .toArray());
    WalledModel walled =
        new WalledModel(testbed.model(), first.quantile(0.05), first.quantile(0.85));
    return new Testbed(
        testbed.label() + ", cut off",
        walled,
        new KnownAnswers() {},
        Optional.of(() -> walled.inside(testbed.newExactDraws())));
  }

  private ExactDraws inside(ExactDraws unwalled) {
    return (random, point) -> {
      do {
        unwalled.draw(random, point);
      } while (wall(point) != 0);
    };
  }

  /** What the walls add to the log density. */
  private double wall(double[] point) {
    return point[0] > high ? Double.NEGATIVE_INFINITY : point[0] < low ? Double.NaN : 0;
  }

  @Override
  public Space space() {
    return whole.space();
  }

  @Override
  public Variables variables() {
    return whole.variables();
  }

  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    whole.disperse(random, point);
    point[0] = low + (high - low) * (1.5 * random.nextDouble() - 0.25);
  }

  @Override
  public Density newDensity() {
    Density density = whole.newDensity();
    return point -> density.logDensity(point) + wall(point);
  }

  /** Only these capabilities can be cut off from outside. */
  @Override
  public <T> Optional<T> as(Class<T> capability) {
    if (capability == Gradient.class) {
      return whole.as(Gradient.class).map(this::walled).map(capability::cast);
    }
    if (capability == PriorAndLikelihood.class) {
      return whole.as(PriorAndLikelihood.class).map(WalledLikelihood::new).map(capability::cast);
    }
    return capability == GaussianPrior.class || capability == Bounds.class
        ? whole.as(capability)
        : Optional.empty();
  }

  private Gradient walled(Gradient unwalled) {
    return (point, gradient) -> {
      double logDensity = unwalled.logDensity(point, gradient) + wall(point);
      if (!Double.isFinite(logDensity)) {
        Arrays.fill(gradient, Double.NaN);
      }
      return logDensity;
    };
  }

  private final class WalledLikelihood implements PriorAndLikelihood {
    private final PriorAndLikelihood parts;

    WalledLikelihood(PriorAndLikelihood parts) {
      this.parts = parts;
    }

    @Override
    public double logLikelihood(double[] point) {
      return parts.logLikelihood(point) + wall(point);
    }

    @Override
    public double logPrior(double[] point) {
      return parts.logPrior(point);
    }

    @Override
    public double logPrior(double[] point, double[] gradient) {
      return parts.logPrior(point, gradient);
    }

    @Override
    public void priorQuantile(double[] uniforms, double[] point) {
      parts.priorQuantile(uniforms, point);
    }
  }
}
