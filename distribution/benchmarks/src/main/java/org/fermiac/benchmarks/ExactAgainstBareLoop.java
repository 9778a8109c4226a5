package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRequest;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;

/**
 * What the engine and the run folder cost, in processor time, where the draws cost almost nothing.
 */
final class ExactAgainstBareLoop implements Benchmark {
  private static final int DIMENSION = 10;
  private static final int CHAINS = 4;
  private static final int DRAWS = 8_000_000;
  private static final int WARM_ROUNDS = 1;
  private static final int ROUNDS = 5;

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String usage() {
    return "- a stored run of exact on a 10-dimensional Gaussian, against a bare Commons RNG loop";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException {
    double[][] covariance = new double[DIMENSION][DIMENSION];
    for (int i = 0; i < DIMENSION; i++) {
      for (int j = 0; j < DIMENSION; j++) {
        covariance[i][j] = 1.0 / (1 + Math.abs(i - j));
      }
    }
    double[][] factor = Cholesky.of(covariance).orElseThrow().toFactor();
    Rounds rounds = new Rounds();
    compare(
        "independent",
        "gaussian:dimension=" + DIMENSION,
        ExactAgainstBareLoop::independentLoop,
        scratch,
        rounds);
    compare(
        "correlated",
        "gaussian:covariance=" + Arrays.deepToString(covariance),
        () -> correlatedLoop(factor),
        scratch,
        rounds);
    rounds.print();
  }

  private static void compare(
      String label, String target, DoubleSupplier loop, Path scratch, Rounds rounds)
      throws IOException {
    Engine engine = Engine.ofClassPath();
    RunRequest request =
        RunRequest.of(target)
            .withSampler("exact")
            .withChains(CHAINS)
            .withDraws(DRAWS / CHAINS)
            .withThreads(1)
            .withSeed(1);
    Path folder = scratch.resolve("run");
    for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
      double start = Rounds.processorSeconds();
      double meanSquare = loop.getAsDouble();
      double bare = Rounds.processorSeconds() - start;
      Run run = engine.start(engine.plan(request), folder).await().draws();
      double stored = Rounds.processorSeconds() - start - bare;
      double[] last = run.values(CHAINS - 1, DIMENSION - 1);
      if (last.length != DRAWS / CHAINS
          || Math.abs(Vectors.dot(last, last) / last.length - meanSquare) > 0.01) {
        throw new InputException("The stored draws do not have the variance of the bare loop's.");
      }
      Benchmarks.delete(folder);
      if (round >= 0) {
        rounds.add(label + ", bare loop, ns for each draw", 1e9 * bare / DRAWS);
        rounds.add(label + ", stored run, ns for each draw", 1e9 * stored / DRAWS);
        rounds.add(label + ", speed over the bare loop's", bare / stored);
      }
    }
  }

  /** Commons RNG's fastest normal sampler, on the generator that Fermiac uses. */
  private static NormalizedGaussianSampler normal() {
    return ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(1L));
  }

  /** Keeps nothing, and returns the mean square of the last coordinate. */
  private static double independentLoop() {
    NormalizedGaussianSampler normal = normal();
    double[] point = new double[DIMENSION];
    double squares = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      for (int i = 0; i < DIMENSION; i++) {
        point[i] = normal.sample();
      }
      squares += point[DIMENSION - 1] * point[DIMENSION - 1];
    }
    return squares / DRAWS;
  }

  private static double correlatedLoop(double[][] factor) {
    NormalizedGaussianSampler normal = normal();
    double[] noise = new double[DIMENSION];
    double[] point = new double[DIMENSION];
    double squares = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      for (int i = 0; i < DIMENSION; i++) {
        noise[i] = normal.sample();
      }
      for (int i = 0; i < DIMENSION; i++) {
        double[] row = factor[i];
        double sum = 0;
        for (int j = 0; j <= i; j++) {
          sum += row[j] * noise[j];
        }
        point[i] = sum;
      }
      squares += point[DIMENSION - 1] * point[DIMENSION - 1];
    }
    return squares / DRAWS;
  }
}
