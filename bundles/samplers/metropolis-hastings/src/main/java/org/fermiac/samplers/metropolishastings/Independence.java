package org.fermiac.samplers.metropolishastings;

import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.Statistics;
import org.fermiac.markov.Kernel;
import org.fermiac.markov.Site;
import org.fermiac.numerics.fit.Proposal;
import org.fermiac.numerics.fit.Proposals;

/** Proposes from one fixed distribution, wherever the chain is (Tierney 1994, section 2.3.2). */
final class Independence implements Kernel {
  private final Context context;
  private final Proposal proposal;
  private final double[] candidate;

  Independence(Context context) {
    this.context = context;
    proposal = Proposals.of(context);
    candidate = new double[context.space().dimension()];
  }

  @Override
  public void move(Site site, Density density, Output out) {
    double logForward = proposal.draw(context.random(), candidate);
    double logDensity = density.logDensity(candidate);
    // A start where the proposal is thin would hold the chain for ever, so it is left at once.
    boolean leaving = context.isWarmingUp() && context.warmupProgress() < 0.01;
    double logCorrection =
        leaving ? Double.POSITIVE_INFINITY : proposal.logDensity(site.position()) - logForward;
    out.statistic(
        Statistics.ACCEPTANCE,
        site.propose(candidate, logDensity, logCorrection, context.random(), out));
  }

  @Override
  public void conclude(Output out) {
    Proposals.caveat(context.settings()).ifPresent(out::finding);
  }
}
