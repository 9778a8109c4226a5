package org.fermiac.targets.regression;

import org.fermiac.core.Density;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.Normal;

/** The conjugate linear model's density, in a time that does not depend on the number of rows. */
record LinearDensity(LeastSquares data, int rows, double priorSd, NoiseVariance noisePrior)
    implements Density, Gradient, PriorAndLikelihood {

  @Override
  public double logDensity(double[] point) {
    return logPrior(point) + logLikelihood(point);
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    int last = point.length - 1;
    double logPrior = logPrior(point, gradient);
    double precision = Math.exp(-2 * point[last]);
    double squares = precision * data.squares(point, precision, gradient);
    gradient[last] += squares - rows;
    return logPrior + logNormals(rows, point[last], squares);
  }

  @Override
  public double logLikelihood(double[] point) {
    double logSigma = point[point.length - 1];
    return logNormals(rows, logSigma, Math.exp(-2 * logSigma) * data.squares(point));
  }

  @Override
  public double logPrior(double[] point) {
    int last = point.length - 1;
    return noisePrior.logDensity(point[last])
        + logNormals(
            last,
            point[last] + Math.log(priorSd),
            priorPrecision(point) * squaredCoefficients(point));
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    int last = point.length - 1;
    double precision = priorPrecision(point);
    for (int j = 0; j < last; j++) {
      gradient[j] = -precision * point[j];
    }
    gradient[last] = noisePrior.slope(point[last]) + precision * squaredCoefficients(point) - last;
    return logPrior(point);
  }

  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    int last = point.length - 1;
    point[last] = noisePrior.quantile(uniforms[last]);
    double sd = priorSd * Math.exp(point[last]);
    for (int j = 0; j < last; j++) {
      point[j] = sd * Normal.quantile(uniforms[j]);
    }
  }

  private double priorPrecision(double[] point) {
    return Math.exp(-2 * point[point.length - 1]) / (priorSd * priorSd);
  }

  private static double squaredCoefficients(double[] point) {
    double sum = 0;
    for (int j = 0; j < point.length - 1; j++) {
      sum += point[j] * point[j];
    }
    return sum;
  }

  private static double logNormals(int count, double logSd, double standardSquares) {
    return -count * (Normal.LOG_SQRT_TWO_PI + logSd) - standardSquares / 2;
  }
}
