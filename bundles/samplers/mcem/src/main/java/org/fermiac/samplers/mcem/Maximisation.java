package org.fermiac.samplers.mcem;

import java.util.Arrays;
import org.fermiac.core.SamplingException;
import org.fermiac.core.capability.LatentVariables;
import org.fermiac.numerics.RunningCovariance;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;

/** An M-step from a sample of sufficient statistics, with its Monte Carlo uncertainty. */
final class Maximisation {
  final double[] point;

  /** The rise in the expected complete log likelihood, and its standard error. */
  final double gain;

  final double gainError;

  /** What the noise in the sample is expected to cost in that log likelihood. */
  final double noise;

  Maximisation(LatentVariables model, double[] from, RunningCovariance sample) {
    double[] mean = sample.mean();
    double[][] covariance = sample.covariance();
    if (!Vectors.isFinite(mean) || !Arrays.stream(covariance).allMatch(Vectors::isFinite)) {
      throw new SamplingException(
          "The statistics of the latent variables are not finite. Check the model, or give starting values.");
    }
    point = from.clone();
    model.maximise(mean, point);
    double height = model.completeLogLikelihood(point, mean);
    gain = height - model.completeLogLikelihood(from, mean);
    if (!Vectors.isFinite(point) || Double.isNaN(gain)) {
      throw new SamplingException(
          "The M-step left the parameters' range, so the likelihood may have no maximum inside it.");
    }
    // Move the statistics one standard error along each independent direction of their noise.
    Cholesky spread = Cholesky.regularised(covariance);
    double variance = 0;
    double loss = 0;
    for (int k = 0; k < mean.length; k++) {
      double[] nudged = mean.clone();
      for (int i = k; i < mean.length; i++) {
        nudged[i] += spread.get(i, k) / Math.sqrt((double) sample.count());
      }
      variance +=
          Math.pow(
              model.completeLogLikelihood(point, nudged)
                  - model.completeLogLikelihood(from, nudged)
                  - gain,
              2);
      double[] other = point.clone();
      model.maximise(nudged, other);
      loss += height - model.completeLogLikelihood(other, mean);
    }
    gainError = Math.sqrt(variance);
    noise = loss;
  }
}
