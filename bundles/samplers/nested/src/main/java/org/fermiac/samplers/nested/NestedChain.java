package org.fermiac.samplers.nested;

import java.util.Arrays;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.numerics.Budgets;

/**
 * Runs batches of live points, and reports all their draws at the end, when the weights are known.
 * Under a budget, a small first batch shows how many live points the next can afford.
 */
final class NestedChain implements Chain {
  static final int FEWEST_LIVE_POINTS = 4;

  private static final Integral.Span WHOLE =
      new Integral.Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final int MOST_LIVE_POINTS_IN_A_BUDGET = 20_000;
  private static final int MOST_BATCHES_IN_A_BUDGET = 50;
  private static final int EVALUATIONS_IN_A_STEP = 5000;

  private final Context context;
  private final Cube cube;
  private final Ledger ledger = new Ledger();
  private final Batch batch;
  private final long setUpCost;
  private int finishedBatches;

  NestedChain(Context context) {
    this.context = context;
    cube = new Cube(context);
    setUpCost = context.evaluations();
    long pilotSize = Math.min(20 + 3L * cube.dimension(), Budgets.remaining(context) / 50);
    int size = context.draws().orElse((int) Math.max(FEWEST_LIVE_POINTS, pilotSize));
    if (size < FEWEST_LIVE_POINTS) {
      throw new SamplingException(
          "Nested sampling needs at least "
              + FEWEST_LIVE_POINTS
              + " live points. Ask for more draws.");
    }
    batch = new Batch(context, cube, ledger);
    batch.begin(size, WHOLE);
  }

  static SamplingException nothingFound(int found, long zeros) {
    return new SamplingException(
        "The likelihood is zero or NaN at all but "
            + found
            + " of "
            + (found + zeros)
            + " draws from the prior, which is too few to start from. Check the model, narrow the prior, or raise any budget.");
  }

  @Override
  public boolean step(Output out) {
    long pause = context.evaluations() + EVALUATIONS_IN_A_STEP;
    boolean running = true;
    for (int n = batch.size() / 5;
        n >= 0 && running && !cube.isSpent() && context.evaluations() < pause;
        n--) {
      running = batch.advance();
    }
    batch.show(out);
    if (running && !cube.isSpent()) {
      return true;
    }
    batch.close();
    finishedBatches += running ? 0 : 1;
    if (!cube.isSpent() && beginNextBatch()) {
      return true;
    }
    report(out);
    return false;
  }

  private boolean beginNextBatch() {
    Settings settings = context.settings();
    boolean dynamic = settings.get(NestedSampler.DYNAMIC);
    boolean sizedByBudget = context.draws().isEmpty();
    if (sizedByBudget && finishedBatches < (dynamic ? 2 : 3)) {
      double growth = Budgets.remaining(context) / (double) (context.evaluations() - setUpCost);
      double threads =
          (double) ledger.points.stream().filter(p -> Double.isInfinite(p.birth)).count();
      double paidFor = finishedBatches == 1 ? batch.size() : threads;
      int size =
          (int) Math.min(MOST_LIVE_POINTS_IN_A_BUDGET, (dynamic ? 0.4 : 0.9) * growth * paidFor);
      if (size >= 2 * cube.dimension() + 10) {
        batch.begin(size, WHOLE);
        return true;
      }
    }
    int batches = sizedByBudget ? MOST_BATCHES_IN_A_BUDGET : settings.get(NestedSampler.BATCHES);
    if (!dynamic || finishedBatches > batches) {
      return false;
    }
    batch.begin(
        batch.size(),
        new Integral(ledger).mostImportant(settings.get(NestedSampler.POSTERIOR_SHARE)));
    return true;
  }

  private void report(Output out) {
    if (ledger.points.isEmpty()) {
      throw nothingFound(0, ledger.zeros);
    }
    Integral integral = new Integral(ledger);
    for (int i = 0; i < integral.points.size(); i++) {
      Point dead = integral.points.get(i);
      double[] point = cube.toTarget(dead.unit);
      out.statistic(Statistics.GROUP, dead.thread);
      out.statistic(Statistics.SHRINKAGE, 1.0 / integral.live[i]);
      out.statistic(Statistics.LOG_LIKELIHOOD, dead.logLikelihood);
      out.statistic(Statistics.LOG_DENSITY, dead.logLikelihood + cube.logPrior(point));
      out.statistic(
          Statistics.INSERTION_RANK, dead.insertionRank < 0 ? Double.NaN : dead.insertionRank);
      out.statistic(Statistics.LIVE_POINTS, dead.insertionRank < 0 ? Double.NaN : dead.ranks);
      out.draw(point, integral.logWeights[i]);
    }
    out.evidence(integral.logEvidence);
    out.progress("logEvidence", integral.logEvidence.value());
    out.figure("livePoints", Arrays.stream(integral.live).max().orElseThrow());
    out.figure("information", integral.information());
    if (finishedBatches == 0) {
      out.finding(
          Finding.warning(
                  "The budget ran out before the live points reached the bulk of the posterior, so the evidence is likely to be too low. Raise the budget.")
              .asUnconverged());
    }
    if (integral.weightOf(NestedChain::isAtTheEdge) > 0.001) {
      out.finding(
          Finding.error(
                  "The posterior lies so far into the prior's tail that the prior's quantiles cannot resolve it. Widen the prior or set reference=fitted; check too that the target is proper.")
              .asUnconverged());
    }
  }

  private static boolean isAtTheEdge(Point point) {
    return Arrays.stream(point.unit).anyMatch(u -> u > 1 - 1e-14 || u < 1e-300);
  }

  @Override
  public void persist(State state) {
    ledger.persist(state.part("ledger"));
    batch.persist(state.part("batch"));
    finishedBatches = state.integer("finishedBatches", finishedBatches);
  }
}
