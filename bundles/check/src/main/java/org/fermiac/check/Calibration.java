package org.fermiac.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Estimate;
import org.fermiac.diagnosis.Words;

/**
 * Simulation-based calibration (Talts et al. 2018). Parameters drawn from the prior are an exact
 * draw from the posterior of the data that they made, so for any quantity, on average half of a
 * sampler's draws lie below theirs. That mean, unlike the shape of a rank histogram, holds under
 * any autocorrelation. The log density, which depends on the data (Modrák et al. 2023), shows the
 * spread.
 */
final class Calibration {
  private static final int FEWEST = 40;
  private static final int MOST = 300;
  private static final int DRAWS = 256;

  /** Room for the small bias of a ratio of sums, or of a short warm-up. */
  private static final double ALLOWANCE = 0.01;

  private Calibration() {}

  /** The number of coefficients with which the sampler can be calibrated, if any. */
  static OptionalInt dimension(Subject subject) {
    return IntStream.of(2, 1)
        .filter(
            dimension ->
                subject.objection(new SimulatedPosterior(dimension, new SplitMix64(0))).isEmpty())
        .findFirst();
  }

  static Verdict test(Session session, int dimension) {
    return Sequential.test(
        session.falseAlarmRate,
        growth -> stage(session, dimension, growth),
        all ->
            "Over "
                + Words.count(all.get(0).degreesOfFreedom() + 1)
                + " simulated data sets, the parameters that made the data ranked like any other draw.",
        seen ->
            "The posteriors of simulated data are miscalibrated: "
                + seen
                + ". For the log density, more than a half means that the draws are too spread out or have not converged, and less that they are too concentrated.");
  }

  private static List<Deviation> stage(Session session, int dimension, int growth) {
    List<double[]> ranks = new ArrayList<>();
    long work = 0;
    while (ranks.size() < growth * FEWEST
        || (work < growth * Session.WORK / 2 && ranks.size() < growth * MOST)) {
      SimulatedPosterior model = new SimulatedPosterior(dimension, session.random);
      Observer observer = new Observer(model, session.random);
      double[] truth = observer.observe(model.truth()).clone();
      Trial trial = session.start(model, DRAWS).warmUp();
      Sample sample =
          new Sample(
              session.subject,
              trial,
              observer,
              truth.length,
              (observed, row) -> Arrays.setAll(row, k -> observed[k] < truth[k] ? 1 : 0));
      trial.complete();
      ranks.add(
          IntStream.range(0, truth.length).mapToDouble(k -> sample.marginal(k).mean()).toArray());
      work += trial.work();
    }
    return IntStream.rangeClosed(0, dimension)
        .mapToObj(
            k ->
                Deviation.ofMean(
                    "the share of draws with a lower "
                        + (k == dimension ? "log density" : "beta[" + (k + 1) + "]")
                        + " than the truth's",
                    Sample.column(ranks, k),
                    new Estimate(0.5, 0),
                    ALLOWANCE,
                    1))
        .toList();
  }
}
