package org.fermiac.samplers.advi;

import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.State;
import org.fermiac.numerics.Budgets;
import org.fermiac.numerics.RunningMoments;
import org.fermiac.numerics.fit.Outline;

/**
 * Ascends in epochs, then draws. Each epoch's iterates are averaged; when the bound stops rising
 * the rate is lowered, until successive averages agree (after Welandawe and others 2024).
 */
final class AdviChain implements Chain {
  private static final int ITERATIONS_IN_A_STEP = 25;

  /** The first epoch's length times its rate: the relaxation times that it lasts. */
  private static final double EPOCH_SPAN = 10;

  private final Ascent ascent;
  private final Variational average;
  private final Variational result;
  private final RunningMoments bounds = new RunningMoments(1);
  private final long maxIterations;
  private final double tolerance;
  private double rate;
  private double length;
  private long iterations;
  private int inEpoch;
  private double bound = Double.NEGATIVE_INFINITY;
  private double change = Double.POSITIVE_INFINITY;
  private double outside;
  private boolean finished;

  AdviChain(Context context) {
    Settings settings = context.settings();
    boolean fullRank = settings.get(AdviSampler.FAMILY).equals(AdviSampler.FULL_RANK);
    ascent = new Ascent(context, fullRank);
    average = ascent.fit.copy();
    result = ascent.fit.copy();
    rate = fullRank ? Math.min(0.1, 1.0 / context.space().dimension()) : 0.1;
    length = EPOCH_SPAN / rate;
    tolerance = settings.get(AdviSampler.TOLERANCE);
    // Up to a third of a budget is left for the draws.
    maxIterations =
        Math.min(settings.get(AdviSampler.MAX_ITERATIONS), Budgets.remaining(context) / 3);
  }

  @Override
  public boolean step(Output out) {
    if (finished) {
      double[] point = new double[result.mean.length];
      double logWeight = ascent.draw(result, point);
      out.draw(point, logWeight);
    }
    for (int n = 0; n < ITERATIONS_IN_A_STEP && !finished; n++) {
      iterate(out);
    }
    Outline.show((finished ? result : ascent.fit)::colour, result.mean.length, out);
    return true;
  }

  private void iterate(Output out) {
    double estimate = ascent.step(rate);
    if (Double.isFinite(estimate)) {
      bounds.add(new double[] {estimate});
    }
    average.blend(ascent.fit, 1.0 / ++inEpoch);
    boolean ranAway = ascent.fit.hasRunAway();
    if (ranAway && !ascent.isFarWorse(ascent.fit, result)) {
      throw new SamplingException(
          "The Gaussian keeps growing, or keeps moving away, so the target looks improper. Give every parameter a proper prior.");
    }
    boolean isLast = ++iterations >= maxIterations;
    boolean epochEnds =
        inEpoch >= length || (isLast && (inEpoch >= length / 2 || iterations == inEpoch));
    if (ranAway || (epochEnds && ascent.isFarWorse(average, result))) {
      retreat();
    } else if (epochEnds) {
      endEpoch(out);
    }
    finished |= isLast;
  }

  /** Goes back to the last good average, to try again more slowly. */
  private void retreat() {
    ascent.fit.set(result);
    average.set(result);
    rate /= 2;
    length *= 2;
    bounds.reset();
    inEpoch = 0;
  }

  private void endEpoch(Output out) {
    double error = Math.sqrt(bounds.variance(0) / (double) bounds.count());
    // Less than this is the gain from a move within the tolerance.
    double slight = tolerance * tolerance * result.mean.length;
    boolean rising = bounds.mean(0) > bound + 3 * error + slight;
    bound = bounds.count() == 0 ? Double.NaN : bounds.mean(0);
    outside = 1 - (double) bounds.count() / inEpoch;
    change = average.distance(result);
    result.set(average);
    finished = !rising && change < tolerance;
    if (!rising) {
      // Epochs outgrow the slowing rate, so that drift along a ridge shows in the end.
      rate *= 0.75;
      length *= 2;
    }
    out.progress("elbo", bound);
    bounds.reset();
    inEpoch = 0;
  }

  @Override
  public void conclude(Output out) {
    out.figure("elbo", bound);
    out.figure("iterations", (double) iterations);
    if (change > 5 * tolerance) {
      out.finding(
          Finding.warning(
                  "The fit was still changing when the ascent had to stop. Raise max-iterations or the budget, or reparameterise.")
              .asUnconverged());
    }
    if (outside > 0.01) {
      out.finding(
          Finding.warning(
                  "The Gaussian reaches where the target has no density, so it has no lower bound to maximise, and some draws are impossible. Transform bounded parameters, or use a sampler.")
              .asUnconverged());
    }
  }

  @Override
  public void persist(State state) {
    ascent.fit.persist(state.part("fit"));
    average.persist(state.part("average"));
    result.persist(state.part("result"));
    bounds.persist(state.part("bounds"));
    rate = state.real("rate", rate);
    length = state.real("length", length);
    iterations = state.count("iterations", iterations);
    inEpoch = state.integer("inEpoch", inEpoch);
    bound = state.real("bound", bound);
    change = state.real("change", change);
    outside = state.real("outside", outside);
    finished = state.flag("finished", finished);
  }
}
