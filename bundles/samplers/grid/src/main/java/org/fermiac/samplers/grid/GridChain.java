package org.fermiac.samplers.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Estimate;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Names;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.State;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.Bounds;
import org.fermiac.numerics.weights.Probabilities;
import org.jspecify.annotations.Nullable;

/**
 * One node in each step. After the grid itself comes one with half as many points along each real
 * coordinate, which gives no draws: the change between the two stands for the error.
 */
final class GridChain implements Chain {
  /**
   * A change in the log evidence, or in a mean in standard deviations, that calls for a warning.
   */
  private static final double TOLERANCE = 0.02;

  private final Context context;
  private final Density density;
  private final Quadrature fine;
  private final @Nullable Quadrature coarse;
  private final List<Span> spans;
  private final double logNodes;

  /** A sum over finite states is exact, and has no coarse companion. */
  GridChain(Context context, Quadrature fine, @Nullable Quadrature coarse, List<Span> spans) {
    this.context = context;
    this.fine = fine;
    this.coarse = coarse;
    this.spans = spans;
    density = context.density();
    logNodes = Math.log((double) fine.size());
  }

  @Override
  public boolean step(Output out) {
    if (fine.isFinished() && coarse != null) {
      coarse.visit(density);
      return !coarse.isFinished();
    }
    double logMass = fine.visit(density);
    boolean inside = logMass > Double.NEGATIVE_INFINITY;
    if (out.isWatched()) {
      out.event(Event.of(inside ? Event.Kind.ACCEPTED : Event.Kind.REJECTED, fine.point()));
    }
    // The mean weight is then the evidence, as it is in importance sampling.
    out.draw(fine.point(), logMass + logNodes);
    if (fine.isFinished() && fine.logTotal() == Double.NEGATIVE_INFINITY) {
      throw new SamplingException(
          "The density is zero at every node of the grid. Raise points, or set lower and upper.");
    }
    return !fine.isFinished() || coarse != null;
  }

  @Override
  public void conclude(Output out) {
    if (!fine.isFinished()) {
      out.finding(
          Finding.error(
              "The grid was stopped part of the way across, so its nodes do not represent the target."));
      return;
    }
    out.figure("nodes", (double) fine.size());
    if (coarse == null || !coarse.isFinished()) {
      out.evidence(new Estimate(fine.logTotal(), coarse == null ? 0 : Double.NaN));
      return;
    }
    double change = Math.abs(fine.logTotal() - coarse.logTotal());
    double shift = fine.shiftFrom(coarse);
    out.evidence(new Estimate(fine.logTotal(), change));
    out.figure("shiftOnHalving", shift);
    String halving =
        "with half the points, the log evidence changes by "
            + Probabilities.text(change)
            + ", and a mean or spread by "
            + Probabilities.text(shift)
            + " standard deviations.";
    out.finding(
        Math.max(change, shift) <= TOLERANCE
            ? Finding.info(
                "A grid has no Monte Carlo error. As a guide to its own error: " + halving)
            : Finding.warning("The grid may be too coarse: " + halving + " Raise points.")
                .asUnconverged());
    warnOfCutEdges(out);
  }

  private void warnOfCutEdges(Output out) {
    Optional<Bounds> bounds = context.find(Bounds.class);
    List<String> cut = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      Variable coordinate = context.space().coordinates().get(i);
      boolean cutsLower = bounds.isEmpty() || bounds.get().lower(i) < spans.get(i).lower();
      boolean cutsUpper = bounds.isEmpty() || bounds.get().upper(i) > spans.get(i).upper();
      double edge =
          Math.max(cutsLower ? fine.edgeHeight(i, 0) : 0, cutsUpper ? fine.edgeHeight(i, 1) : 0);
      if (!coordinate.isFinite() && edge > TOLERANCE / 4) {
        cut.add(coordinate.name());
      }
    }
    if (!cut.isEmpty()) {
      out.finding(
          Finding.warning(
                  "The grid cuts off part of the target along "
                      + Names.list(cut)
                      + ". Move lower and upper further out.")
              .asUnconverged());
    }
  }

  @Override
  public void persist(State state) {
    fine.persist(state.part("fine"));
    if (coarse != null) {
      coarse.persist(state.part("coarse"));
    }
  }
}
