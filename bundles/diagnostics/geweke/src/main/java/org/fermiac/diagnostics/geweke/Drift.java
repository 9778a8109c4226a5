package org.fermiac.diagnostics.geweke;

import java.util.Arrays;
import java.util.Optional;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.chains.ChainStatistics;
import org.fermiac.numerics.distributions.StudentT;

/**
 * Compares each of the first five tenths of a chain with its second half.
 *
 * <p>The spectral variance comes from the second half alone. Geweke estimates one for each part,
 * but a transient inflates the first part's own variance and so hides itself.
 *
 * @param z the difference of means of the first tenth and the second half, over its standard error
 * @param evidence the normal deviate with the same tail probability, given the few degrees of
 *     freedom
 * @param burnIn the share of the chain up to the end of the early tenths that differ
 */
record Drift(double z, double evidence, double burnIn) {
  private static final int SHORTEST = 100;
  private static final double LEAST_ESS = 10;
  private static final double SETTLED = 3;

  /** Empty where the second half is too short, too slow or too still to be a yardstick. */
  static Optional<Drift> of(double[] series) {
    if (series.length < SHORTEST || !Vectors.isFinite(series)) {
      return Optional.empty();
    }
    double[] late = Arrays.copyOfRange(series, series.length / 2, series.length);
    ChainStatistics yardstick = ChainStatistics.of(late, new int[] {late.length});
    if (!(yardstick.essMean() >= LEAST_ESS)) {
      return Optional.empty();
    }
    var range = Arrays.stream(late).summaryStatistics();
    int tenth = series.length / 10;
    double error = yardstick.mcseMean() * Math.sqrt(1 + (double) late.length / tenth);
    double[] z = new double[5];
    Arrays.setAll(
        z,
        k ->
            (clippedMean(series, k * tenth, tenth, range.getMin(), range.getMax())
                    - yardstick.mean())
                / error);
    int unsettled = 0;
    while (unsettled < z.length && Math.abs(z[unsettled]) > SETTLED) {
      unsettled++;
    }
    double evidence =
        -Normal.quantile(
            StudentT.cdf(-Math.abs(z[0]), Math.min(yardstick.essMean(), late.length) / 4));
    return Optional.of(new Drift(z[0], evidence, unsettled / 10.0));
  }

  /**
   * Clipped to the later range, so that one draw from a heavy tail is not taken for a transient.
   */
  private static double clippedMean(
      double[] series, int from, int length, double low, double high) {
    double sum = 0;
    for (int i = from; i < from + length; i++) {
      sum += (series[i] < low ? low : series[i] > high ? high : series[i]) - low;
    }
    return low + sum / length;
  }
}
