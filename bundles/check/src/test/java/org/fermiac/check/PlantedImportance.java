package org.fermiac.check;

import java.util.stream.DoubleStream;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Estimate;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.distributions.MultivariateStudentT;
import org.fermiac.numerics.linear.Cholesky;

/** Importance sampling from a wide Student-t distribution. */
final class PlantedImportance implements Chain {
  private final Context context;
  private final Flaw flaw;
  private final Elliptical proposal;

  /** The number of weights, their sum, and the sum of their squares. */
  private final double[] sums = new double[3];

  PlantedImportance(Context context, Flaw flaw) {
    this.context = context;
    this.flaw = flaw;
    int dimension = context.space().dimension();
    proposal =
        new MultivariateStudentT(
            4,
            new double[dimension],
            Cholesky.diagonal(DoubleStream.generate(() -> 2).limit(dimension).toArray()));
  }

  @Override
  public boolean step(Output out) {
    double[] point = new double[proposal.dimension()];
    double logProposal = proposal.draw(context.random(), point);
    double logWeight =
        (flaw == Flaw.TEMPERED ? 0.95 : 1) * context.density().logDensity(point)
            - (flaw == Flaw.PROPOSAL_DENSITY_OMITTED ? 0 : logProposal);
    double weight = Math.exp(logWeight);
    sums[0]++;
    sums[1] += weight;
    sums[2] += weight * weight;
    out.draw(point, logWeight);
    return true;
  }

  @Override
  public void conclude(Output out) {
    double error = Math.sqrt(sums[2] / (sums[1] * sums[1]) - 1 / sums[0]);
    out.evidence(
        new Estimate(
            Math.log(sums[1] / sums[0]) + (flaw == Flaw.EVIDENCE_SHIFTED ? 0.05 : 0),
            flaw == Flaw.ERROR_UNDERSTATED ? error / 2 : error));
  }

  @Override
  public void persist(State state) {
    state.reals("sums", sums);
  }
}
