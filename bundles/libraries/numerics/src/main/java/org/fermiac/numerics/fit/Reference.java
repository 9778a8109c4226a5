package org.fermiac.numerics.fit;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Problem;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Setting;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.linear.Cholesky;
import org.jspecify.annotations.Nullable;

/**
 * A target split into a normalised prior and a likelihood, for methods that start from the prior.
 * Where the target has no separate prior, a wide Student-t fitted to it stands in, and the
 * likelihood is the ratio of the two; the evidence is the same. For use by one thread.
 */
public final class Reference {
  /** A setting by which users may prefer the stand-in. {@link #of} heeds it if it is declared. */
  public static final Setting<String> CHOICE =
      Setting.choice(
          "reference",
          "Where to start: the prior if the target has one apart, or in any case a Student-t fitted to the target, which is quicker but may miss a mode.",
          "prior",
          "fitted");

  /** How much wider the stand-in is than the fit. */
  private static final double WIDENING = 1.5;

  private final @Nullable Gradient gradient;
  private final PriorAndLikelihood parts;
  private final double[] scratch;

  private Reference(Problem problem, PriorAndLikelihood parts) {
    this.parts = parts;
    gradient = problem.find(Gradient.class).orElse(null);
    scratch = new double[problem.space().dimension()];
  }

  /**
   * The target's own prior if it has one, and otherwise {@link #fitted}.
   *
   * @throws SamplingException if the target looks improper
   */
  public static Reference of(Context context) {
    return context
        .find(PriorAndLikelihood.class)
        .filter(parts -> context.settings().get(CHOICE).equals("prior"))
        .map(parts -> new Reference(context, parts))
        .orElseGet(() -> fitted(context));
  }

  /**
   * A Student-t that spans the {@link Fit}, whether or not the target has a prior.
   *
   * @throws SamplingException if the target looks improper
   */
  public static Reference fitted(Context context) {
    Elliptical fit = Fit.of(context, StandIn.FREEDOM).enclosing(StandIn.FREEDOM);
    double[][] factor = fit.scale().toFactor();
    Arrays.stream(factor).forEach(row -> Vectors.scale(WIDENING, row));
    return new Reference(
        context, new StandIn(context.density(), fit.centre(), Cholesky.ofFactor(factor)));
  }

  public boolean hasGradient() {
    return gradient != null;
  }

  /** Overwrites the point with a draw from the prior. */
  public void draw(UniformRandomProvider random, double[] point) {
    if (parts instanceof StandIn standIn) {
      standIn.distribution.draw(random, point);
    } else {
      Arrays.setAll(scratch, i -> Variates.openUniform(random));
      parts.priorQuantile(scratch, point);
    }
  }

  /** Carries the uniform distribution on the open unit cube to the prior, overwriting the point. */
  public void fromUnitCube(double[] unit, double[] point) {
    parts.priorQuantile(unit, point);
  }

  public double logPrior(double[] point) {
    return parts.logPrior(point);
  }

  /** Returns the log prior and overwrites its gradient. */
  public double logPrior(double[] point, double[] into) {
    return parts.logPrior(point, into);
  }

  /** The log likelihood, at the cost of one evaluation. It is finite or −∞. */
  public double logLikelihood(double[] point) {
    return finite(parts.logLikelihood(point));
  }

  /** Returns the log likelihood and overwrites its gradient. It needs {@link #hasGradient()}. */
  public double logLikelihood(double[] point, double[] into) {
    if (gradient == null) {
      throw new IllegalStateException("The target has no gradient.");
    }
    double value = gradient.logDensity(point, into) - parts.logPrior(point, scratch);
    Vectors.addScaled(-1, scratch, into);
    return finite(value);
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }
}
