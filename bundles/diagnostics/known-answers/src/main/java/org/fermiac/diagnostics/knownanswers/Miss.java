package org.fermiac.diagnostics.knownanswers;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.distributions.StudentT;

/**
 * An estimate beside the true value.
 *
 * @param what the quantity, such as "mean"
 * @param error the standard error of their difference, or NaN if there is none
 * @param scale the standard deviation of the quantity being averaged
 */
record Miss(
    String what,
    double estimate,
    double truth,
    double error,
    double degreesOfFreedom,
    double scale) {
  /** Below this many expected visits, a state's frequency is far from normal. */
  private static final double FEWEST_VISITS = 10;

  /**
   * The mean and variance of a variable, and the probability of each state, where they are known.
   */
  static List<Miss> all(Marginal marginal, Variable variable, KnownAnswers known, int index) {
    List<Miss> misses = new ArrayList<>();
    double[] probabilities = known.probabilities(index).orElse(new double[0]);
    for (int state = 0; state < probabilities.length; state++) {
      double p = probabilities[state];
      Marginal indicator = marginal.indicator(variable.value(state));
      double ess = Double.isNaN(indicator.essMean()) ? marginal.essMean() : indicator.essMean();
      if (!(ess * Math.min(p, 1 - p) < FEWEST_VISITS) || p == 0) {
        misses.add(
            of(
                "probability of " + variable.states().get(state),
                indicator,
                p,
                Math.sqrt(Math.max(0, p * (1 - p))),
                Double.POSITIVE_INFINITY,
                marginal));
      }
    }
    known
        .moments(index)
        .filter(
            moments ->
                probabilities.length == 0
                    && !variable.isCategorical()
                    && Double.isFinite(moments.mean() + moments.variance()))
        .ifPresent(
            moments -> {
              double sd = Math.sqrt(moments.variance());
              misses.add(
                  of("mean", marginal, moments.mean(), sd, moments.referenceDraws(), marginal));
              if (Double.isFinite(moments.varianceOfSquare())) {
                // The triangle inequality bounds the spread of (x − mean)² by that of x².
                double spread =
                    Math.max(
                        Math.sqrt(2) * moments.variance(),
                        Math.abs(
                            Math.sqrt(moments.varianceOfSquare())
                                - 2 * Math.abs(moments.mean()) * sd));
                misses.add(
                    of(
                        "mean squared distance from the true mean",
                        marginal.map(x -> (x - moments.mean()) * (x - moments.mean())),
                        moments.variance(),
                        spread,
                        moments.referenceDraws(),
                        marginal));
              }
            });
    return misses;
  }

  /**
   * Draws that have missed a tail understate their own spread, so the true spread sets a floor
   * under the error. A quantity that never varied borrows the effective size of the whole variable.
   */
  private static Miss of(
      String what,
      Marginal quantity,
      double truth,
      double scale,
      double referenceDraws,
      Marginal whole) {
    Marginal sized = Double.isNaN(quantity.essMean()) ? whole : quantity;
    double spread = Math.max(scale, quantity.sd());
    double error = spread * Math.sqrt(1 / sized.essMean() + 1 / referenceDraws);
    return new Miss(
        what,
        quantity.mean(),
        truth,
        quantity.mcse() > error ? quantity.mcse() : error,
        sized.degreesOfFreedom(),
        scale);
  }

  /** The difference in units of the quantity's own spread. */
  double size() {
    return Math.abs(estimate - truth) / scale;
  }

  /** The normal deviate that is as improbable as the difference. */
  double surprise() {
    double t = Math.abs(estimate - truth) / error;
    if (Double.isNaN(t) || !(degreesOfFreedom > 0)) {
      return Double.NaN;
    }
    double tail = Double.isInfinite(t) ? 0 : StudentT.cdf(-t, Math.min(1000, degreesOfFreedom));
    return -Normal.quantile(Math.max(Double.MIN_NORMAL, tail));
  }

  String describe(String owner) {
    double gap = Math.abs(estimate - truth);
    return "the "
        + what
        + owner
        + " is "
        + Words.number(estimate, gap)
        + (error > 0 ? " ± " + Words.number(error, 2) : "")
        + ", but the known answer is "
        + Words.number(truth, gap)
        + ". ";
  }
}
