package org.fermiac.diagnostics.bridge;

import java.util.Arrays;
import java.util.Optional;
import org.fermiac.core.Estimate;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;

/** The optimal bridge of Meng and Wong (1996), with the error of Frühwirth-Schnatter (2004). */
final class Bridge {
  private static final int MAX_ITERATIONS = 200;

  private Bridge() {}

  /**
   * Iterates to the log evidence. Both arguments hold log ratios of target to proposal.
   *
   * @param posterior at the run's draws
   * @param proposed at independent draws from the proposal
   * @return empty if the two do not overlap enough for the iteration to settle
   */
  static Optional<Estimate> solve(Marginal posterior, double[] proposed) {
    double ess = posterior.essBulk();
    // Correlated draws count for their effective number.
    double logOdds =
        Math.log(
            (ess > 0 ? Math.min(ess, posterior.values().length) : posterior.values().length)
                / proposed.length);
    double logEvidence = posterior.quantile(0.5);
    for (int iteration = 0;
        iteration < MAX_ITERATIONS && Double.isFinite(logEvidence);
        iteration++) {
      double shift = logOdds - logEvidence;
      double[] towardsTarget =
          Arrays.stream(proposed).map(ratio -> LogSpace.logistic(ratio + shift)).toArray();
      Marginal towardsProposal = posterior.map(ratio -> LogSpace.logistic(-ratio - shift));
      double top = Vectors.mean(towardsTarget);
      double bottom = towardsProposal.mean();
      double change = Math.log(top / bottom) - logOdds;
      logEvidence += change;
      if (Math.abs(change) < 1e-8) {
        double variance =
            Vectors.variance(towardsTarget) / (proposed.length * top * top)
                + Math.pow(towardsProposal.mcse() / bottom, 2);
        return Optional.of(new Estimate(logEvidence, Math.sqrt(variance)));
      }
    }
    return Optional.empty();
  }
}
