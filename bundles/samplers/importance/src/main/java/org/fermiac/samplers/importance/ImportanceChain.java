package org.fermiac.samplers.importance;

import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.numerics.fit.Proposal;
import org.fermiac.numerics.fit.Proposals;
import org.fermiac.numerics.weights.MeanWeight;

/** One weighted draw in each step. */
final class ImportanceChain implements Chain {
  private final Context context;
  private final Density density;
  private final Proposal proposal;
  private final double[] point;
  private final MeanWeight evidence = new MeanWeight();

  ImportanceChain(Context context, Proposal proposal) {
    this.context = context;
    this.proposal = proposal;
    density = context.density();
    point = new double[context.space().dimension()];
  }

  @Override
  public boolean step(Output out) {
    double logProposal = proposal.draw(context.random(), point);
    double logDensity = density.logDensity(point);
    double logWeight = Double.isFinite(logDensity) ? logDensity - logProposal : logDensity;
    evidence.add(logWeight);
    if (out.isWatched()) {
      out.event(
          Event.withValues(
              Event.Kind.POPULATION, new double[][] {point}, new double[] {logWeight}));
    }
    // A point on the curve each time the count grows by a few per cent.
    long count = evidence.count();
    if (evidence.isPositive() && count % Math.max(1, Long.highestOneBit(count) / 16) == 0) {
      out.progress("logEvidence", evidence.logMean().value());
    }
    out.statistic(Statistics.LOG_DENSITY, logDensity);
    out.draw(point, logWeight);
    return true;
  }

  @Override
  public void conclude(Output out) {
    Proposals.caveat(context.settings()).ifPresent(out::finding);
    if (evidence.count() > 0) {
      out.evidence(evidence.logMean());
    }
    if (evidence.count() > 0 && !evidence.isPositive()) {
      out.finding(
          Finding.warning(
                  "No draw of a chain fell where the target has any density. Take more draws, or move the proposal with centre and scale.")
              .asUnconverged());
    }
  }

  @Override
  public void persist(State state) {
    evidence.persist(state.part("evidence"));
  }
}
