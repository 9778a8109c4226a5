package org.fermiac.samplers.rejection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.SamplingException;
import org.fermiac.numerics.fit.Proposal;
import org.fermiac.numerics.optimise.Lbfgs;
import org.fermiac.numerics.optimise.Objective;
import org.fermiac.numerics.weights.MeanWeight;

/**
 * Looks for the largest ratio of density to proposal. It climbs from the best points of a pilot
 * sample, from points far out in the proposal's tails, and from the target's own starting points.
 */
final class BoundSearch {
  /**
   * Up to this dimension evaluations are cheap enough for a large pilot and a search along each
   * axis.
   */
  private static final int FEW_DIMENSIONS = 12;

  private static final int MOST_ITERATIONS = 100;
  private static final double[] TAIL_STRETCHES = {4, 30, 1000};

  /** Climbs that end this close in height have found the same top. */
  private static final double AGREEMENT = 1e-6;

  /** Where they have not, a higher top may lie unseen. */
  private static final double MARGIN = Math.log(1.05);

  private final Context context;
  private final Density density;
  private final Proposal proposal;
  private final int dimension;
  private final long lastEvaluation;
  private final MeanWeight evidence = new MeanWeight();
  private final double[] spread;
  private final double[] where;
  private double highest = Double.NEGATIVE_INFINITY;
  private double lowestTop = Double.POSITIVE_INFINITY;

  BoundSearch(Context context, Proposal proposal) {
    this.context = context;
    this.proposal = proposal;
    density = context.density();
    dimension = context.space().dimension();
    spread = new double[dimension];
    where = new double[dimension];
    long allowance = (context.budget().orElse(Long.MAX_VALUE) - context.evaluations()) / 5;
    lastEvaluation = context.evaluations() + allowance;
    boolean small = dimension <= FEW_DIMENSIONS;
    int slices = small ? 12 : 2;
    int each = (int) Math.max(2, Math.min(dimension <= 2 ? 1500 : 200, allowance / 4 / slices));
    if (isUniformOverItsSupport(Math.min(each, 200))) {
      lowestTop = highest;
      return;
    }
    List<double[]> starts = pilot(slices, each);
    for (int i = 0; i < (small ? 4 : 1); i++) {
      starts.add(context.startingPoint());
    }
    starts.forEach(this::climb);
    if (highest == Double.NEGATIVE_INFINITY) {
      throw new SamplingException(
          "Nothing would be accepted: no point was found where both the proposal and the target have any density. Move or widen the proposal.");
    }
  }

  Proposal proposal() {
    return proposal;
  }

  /** The largest log ratio that was seen. */
  double highest() {
    return highest;
  }

  double[] where() {
    return where.clone();
  }

  double logBound() {
    return highest + (Math.abs(highest - lowestTop) < AGREEMENT ? AGREEMENT : MARGIN);
  }

  /**
   * The log of the acceptance rate that the pilot suggests, or NaN if none of it had any density.
   */
  double logRate() {
    return evidence.isPositive() ? evidence.logMean().value() - logBound() : Double.NaN;
  }

  /** A shape in its box has one ratio wherever it has any, and nothing to climb. */
  private boolean isUniformOverItsSupport(int tries) {
    double[] point = new double[dimension];
    Set<Double> seen = new HashSet<>();
    int inside = 0;
    for (int i = 0; i < tries && seen.size() < 2; i++) {
      proposal.draw(context.random(), point);
      double logRatio = logRatio(point);
      if (logRatio > Double.NEGATIVE_INFINITY) {
        seen.add(logRatio);
        inside++;
      }
    }
    return seen.size() == 1 && inside >= 20 && inside < tries && context.space().isContinuous();
  }

  private List<double[]> pilot(int slices, int each) {
    List<double[]> starts = new ArrayList<>();
    double[] centre = new double[dimension];
    double[] half = new double[dimension];
    Arrays.fill(half, 0.5);
    proposal.fromUnitCube(half, centre);
    double[] point = new double[dimension];
    for (int slice = 0; slice < slices; slice++) {
      starts.add(
          bestOf(
              each,
              point,
              () -> {
                proposal.draw(context.random(), point);
                Arrays.setAll(
                    spread, i -> spread[i] + Math.abs(point[i] - centre[i]) / (slices * each));
                double logRatio = logRatio(point);
                evidence.add(logRatio);
                return logRatio;
              }));
    }
    for (double stretch : context.space().isContinuous() ? TAIL_STRETCHES : new double[0]) {
      starts.add(
          bestOf(
              Math.min(each, 100),
              point,
              () -> {
                proposal.draw(context.random(), point);
                Arrays.setAll(point, i -> centre[i] + stretch * (point[i] - centre[i]));
                return logRatio(point);
              }));
    }
    return starts;
  }

  private static double[] bestOf(int tries, double[] point, DoubleSupplier overwriteAndScore) {
    double[] best = point.clone();
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < tries; i++) {
      double score = overwriteAndScore.getAsDouble();
      if (score >= top) {
        top = score;
        best = point.clone();
      }
    }
    return best;
  }

  /** Every evaluation passes through here. What can never be proposed needs no bound. */
  private double logRatio(double[] point) {
    double logProposal = proposal.logDensity(point);
    if (!(logProposal > Double.NEGATIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    double logDensity = density.logDensity(point);
    // Far out, a difference of two vast logarithms is mostly rounding.
    double logRatio = logDensity - logProposal - 64 * Math.ulp(logProposal);
    if (logRatio > highest) {
      highest = logRatio;
      System.arraycopy(point, 0, where, 0, dimension);
    }
    return logRatio;
  }

  private boolean canAfford(long evaluations) {
    return context.evaluations() + evaluations < lastEvaluation;
  }

  private void climb(double[] start) {
    // Where no climb can be afforded, a start may still be the only point seen in the support.
    if (logRatio(start) == Double.NEGATIVE_INFINITY || !canAfford(8L * dimension)) {
      return;
    }
    double top = context.space().isFinite() ? climbStates(start) : climbReals(start);
    // A climb that the budget cut short says nothing of where the top is.
    lowestTop = canAfford(8L * dimension) ? Math.min(lowestTop, top) : Double.NEGATIVE_INFINITY;
  }

  private double climbStates(double[] point) {
    double top = logRatio(point);
    for (double before = Double.NEGATIVE_INFINITY; top > before; ) {
      before = top;
      for (int i = 0; i < dimension; i++) {
        for (int state = 0; state < context.space().states(i) && canAfford(1); state++) {
          top = tryMove(point, i, state, top);
        }
      }
    }
    return top;
  }

  /**
   * L-BFGS in units of the proposal's spread, then a compass search, which kinks and edges do not
   * stop.
   */
  private double climbReals(double[] start) {
    double[] point = start.clone();
    ToDoubleFunction<double[]> scaled =
        offset -> {
          for (int i = 0; i < dimension; i++) {
            point[i] = start[i] + spread[i] * offset[i];
          }
          return logRatio(point);
        };
    Lbfgs search = new Lbfgs(Objective.byDifferences(scaled), new double[dimension]);
    boolean moving = true;
    while (moving && search.iterations() < MOST_ITERATIONS && canAfford(8L * dimension)) {
      moving = search.step();
    }
    double top = scaled.applyAsDouble(search.position());
    double stride = 0.1;
    for (int round = 0;
        dimension <= FEW_DIMENSIONS
            && round < MOST_ITERATIONS
            && stride > 1e-9
            && canAfford(2L * dimension);
        round++) {
      double before = top;
      for (int i = 0; i < dimension; i++) {
        top = tryMove(point, i, point[i] + stride * spread[i], top);
        top = tryMove(point, i, point[i] - stride * spread[i], top);
      }
      stride *= top > before ? 1 : 0.25;
    }
    return top;
  }

  private double tryMove(double[] point, int coordinate, double to, double top) {
    double from = point[coordinate];
    point[coordinate] = to;
    double value = logRatio(point);
    if (value > top) {
      return value;
    }
    point[coordinate] = from;
    return top;
  }
}
