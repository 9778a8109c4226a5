package org.fermiac.cli;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Gradient;
import org.jspecify.annotations.Nullable;

/** Evaluates a model at given points, outside any run. */
final class PointDensity {
  private static final long WARM_UP_NANOS = 3_500_000_000L;
  private static final long BATCH_NANOS = 100_000_000;
  private static final int BATCHES = 11;

  /** The log density is NaN where the model failed. The gradient is empty where there is none. */
  @SuppressWarnings("ArrayRecordComponent") // Values are printed, never compared.
  record Value(double[] constrained, double logDensity, double[] gradient) {}

  private final Variables variables;
  private final Density density;
  private final @Nullable Gradient gradient;

  // Written so that the compiler cannot drop the evaluations that are being timed.
  @SuppressWarnings("UnusedVariable")
  private volatile double sink;

  PointDensity(Model model) {
    variables = model.variables();
    density = model.newDensity();
    gradient = model.as(Gradient.class).orElse(null);
  }

  boolean hasGradient() {
    return gradient != null;
  }

  Value at(double[] point) {
    double[] slope = new double[point.length];
    double logDensity = evaluate(point, slope);
    double[] values = new double[variables.list().size()];
    Arrays.fill(values, Double.NaN);
    try {
      // Generated values need a stream, but are not reported.
      variables.newMapper().map(point, new SplittableRandom(0)::nextLong, values);
    } catch (ArithmeticException e) {
      // The parameters come first, and whatever was not reached stays undefined.
    }
    boolean defined = hasGradient() && Double.isFinite(logDensity);
    return new Value(
        Arrays.copyOf(values, variables.parameters()), logDensity, defined ? slope : new double[0]);
  }

  /** The median time of one evaluation, taking the points in turn, after the JIT has warmed up. */
  double nanosPerEvaluation(List<double[]> points) throws InterruptedException {
    double[][] all = points.toArray(double[][]::new);
    long rounds = 1;
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      if (time(all, rounds) < BATCH_NANOS / 2) {
        rounds *= 2;
      }
    }
    double[] nanos = new double[BATCHES];
    for (int batch = 0; batch < BATCHES; batch++) {
      nanos[batch] = (double) time(all, rounds) / rounds / all.length;
    }
    Arrays.sort(nanos);
    return nanos[BATCHES / 2];
  }

  private long time(double[][] points, long rounds) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    double[] slope = new double[points[0].length];
    double sum = 0;
    long start = System.nanoTime();
    for (long round = 0; round < rounds; round++) {
      for (double[] point : points) {
        sum += evaluate(point, slope);
      }
    }
    sink = sum;
    return System.nanoTime() - start;
  }

  private double evaluate(double[] point, double[] slope) {
    try {
      return gradient == null ? density.logDensity(point) : gradient.logDensity(point, slope);
    } catch (ArithmeticException e) {
      return Double.NaN;
    }
  }
}
