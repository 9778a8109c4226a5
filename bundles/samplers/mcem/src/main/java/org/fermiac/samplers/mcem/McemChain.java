package org.fermiac.samplers.mcem;

import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.State;
import org.fermiac.core.capability.LatentVariables;
import org.fermiac.numerics.Budgets;
import org.fermiac.numerics.RunningCovariance;

/**
 * Each accepted iterate is a draw. A step that is not surely uphill gets a larger sample instead.
 */
final class McemChain implements Chain {
  // Normal quantiles for the paper's levels: 0.25 to accept a step, and 0.05 to stop.
  private static final double SURELY_UPHILL = 0.6745;
  private static final double SURELY_SMALL = 1.645;

  private static final int DRAWS_IN_A_STEP = 2000;

  /** A run that is cut short with more to gain than this draws a warning. */
  private static final double UNFINISHED = 1e-3;

  private final Context context;
  private final LatentVariables model;
  private final double[] point;
  private final double[] statistics;
  private final RunningCovariance sample;
  private final long lastEvaluation;
  private final double tolerance;
  private long wanted;
  private int iterations;
  private double gainLeft = Double.POSITIVE_INFINITY;

  McemChain(Context context) {
    this.context = context;
    model = context.require(LatentVariables.class);
    point = context.startingPoint();
    statistics = new double[model.statistics()];
    sample = new RunningCovariance(statistics.length);
    Settings settings = context.settings();
    lastEvaluation =
        context.evaluations()
            + Math.min(settings.get(McemSampler.MAX_EVALUATIONS), Budgets.remaining(context));
    tolerance = settings.get(McemSampler.TOLERANCE);
    wanted = settings.get(McemSampler.FIRST_SAMPLE);
  }

  @Override
  public boolean step(Output out) {
    for (int n = 0; sample.count() < Math.max(2, wanted) && left() > 0; n++) {
      if (n == DRAWS_IN_A_STEP) {
        return true;
      }
      model.drawStatistics(point, context.random(), statistics);
      sample.add(statistics);
    }
    if (sample.count() < 2) {
      throw new SamplingException("The budget is too small for one iteration. Raise it.");
    }
    Maximisation next = new Maximisation(model, point, sample);
    gainLeft = Math.max(next.gain + SURELY_SMALL * next.gainError, next.noise);
    boolean finished = gainLeft < tolerance || left() == 0;
    if (!finished && next.gain <= SURELY_UPHILL * next.gainError) {
      wanted += 1 + wanted / 3;
      return true;
    }
    accept(next, out);
    // Size the next sample to detect a gain like this one.
    double growth = Math.pow(2 * SURELY_UPHILL * next.gainError / next.gain, 2);
    wanted = (long) ((double) wanted * (growth > 1 ? growth : 1));
    // A last iteration on a smaller sample would only add noise.
    boolean affordable = left() >= sample.count();
    sample.reset();
    return !finished && affordable;
  }

  private long left() {
    return lastEvaluation - context.evaluations();
  }

  private void accept(Maximisation next, Output out) {
    if (out.isWatched()) {
      out.event(Event.proposal(point, next.point, true));
    }
    System.arraycopy(next.point, 0, point, 0, point.length);
    iterations++;
    out.progress("gain", next.gain);
    out.progress("sampleSize", (double) sample.count());
    out.statistic("sampleSize", (double) sample.count());
    out.draw(point);
  }

  @Override
  public void conclude(Output out) {
    out.figure("iterations", iterations);
    if (gainLeft > Math.max(tolerance, UNFINISHED)) {
      out.finding(
          Finding.warning(
                  "EM was stopped while the likelihood could still rise. Raise max-evaluations or the budget.")
              .asUnconverged());
    }
  }

  @Override
  public void persist(State state) {
    state.reals("point", point);
    sample.persist(state.part("sample"));
    wanted = state.count("wanted", wanted);
    iterations = state.integer("iterations", iterations);
    gainLeft = state.real("gainLeft", gainLeft);
  }
}
