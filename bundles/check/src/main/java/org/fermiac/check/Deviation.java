package org.fermiac.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fermiac.core.Estimate;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.StudentT;

/**
 * An estimate beside what it should be.
 *
 * @param what the quantity, such as "the mean of x[1]"
 * @param error the standard error of the difference
 * @param allowance the bias that a correct method may have
 * @param scale the standard deviation of the quantity that was averaged
 */
record Deviation(
    String what,
    double estimate,
    double truth,
    double error,
    double degreesOfFreedom,
    double allowance,
    double scale)
    implements Sequential.Evidence {
  /** Compares the mean of independent values with a truth that has an error of its own. */
  static Deviation ofMean(
      String what, double[] values, Estimate truth, double allowance, double scale) {
    double error =
        Math.sqrt(
            Vectors.variance(values) / values.length
                + truth.standardError() * truth.standardError());
    return new Deviation(
        what, Vectors.mean(values), truth.value(), error, values.length - 1, allowance, scale);
  }

  /** The difference in standard deviations. */
  double size() {
    return Math.abs(estimate - truth) / scale;
  }

  @Override
  public double pValue() {
    double excess = Math.abs(estimate - truth) - allowance;
    if (excess <= 0) {
      return 1;
    }
    return Double.isFinite(excess / error)
        ? 2 * StudentT.cdf(-excess / error, degreesOfFreedom)
        : 0;
  }

  @Override
  public String describe() {
    double gap = Math.abs(estimate - truth);
    return what
        + " was "
        + Words.number(estimate, gap)
        + (error > 0 ? " ± " + Words.number(error, 2) : "")
        + " instead of "
        + Words.number(truth, gap);
  }

  /** The largest bias that these comparisons leave open, at three standard errors. */
  static String bound(List<Deviation> deviations) {
    double largest =
        deviations.stream()
            .mapToDouble(each -> each.size() + 3 * each.error() / each.scale())
            .max()
            .orElse(0);
    return "any bias is under " + Words.number(largest, 2) + " standard deviations";
  }

  /** Reports the largest of the differences without judging it. */
  static Verdict measured(List<Deviation> deviations) {
    Deviation worst = Collections.max(deviations, Comparator.comparingDouble(Deviation::size));
    boolean real = worst.pValue() * deviations.size() < 0.01;
    return Verdict.measured(
        "The largest bias is "
            + Words.number(worst.size(), 2)
            + " standard deviations"
            + (real ? "" : ", which chance could explain")
            + ": "
            + worst.describe()
            + ".");
  }
}
