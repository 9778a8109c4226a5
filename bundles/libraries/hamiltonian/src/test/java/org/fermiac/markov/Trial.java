package org.fermiac.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fermiac.core.Model;
import org.fermiac.core.Output;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.engine.chain.ChainPlan;
import org.fermiac.numerics.chains.ChainStatistics;

/**
 * The draws of four chains after their default warm-up.
 *
 * @param evaluations those spent after warm-up, by all chains
 */
public record Trial(List<Recording> chains, int walkers, long warmupEvaluations, long evaluations) {
  /** A correct sampler exceeds this many standard errors about once in 150,000 comparisons. */
  private static final double TOLERANCE = 4.5;

  public static Trial of(Sampler sampler, String settings, Model model, int steps) {
    return of(sampler, settings, model, steps, 0);
  }

  public static Trial of(Sampler sampler, String typed, Model model, int steps, int seed) {
    Settings settings = Settings.of(sampler.descriptor(), typed);
    int warmup = sampler.defaultWarmup(model.space(), settings);
    List<Recording> chains = new ArrayList<>();
    long before = 0;
    long all = 0;
    int walkers = 0;
    for (int chain = 0; chain < 4; chain++) {
      ChainDriver driver =
          new ChainDriver(model, sampler, settings, ChainPlan.of(seed, chain, warmup, steps));
      run(driver, warmup, new Recording(false));
      before += driver.evaluations();
      Recording kept = run(driver, steps, new Recording(false));
      driver.conclude(kept);
      chains.add(kept);
      all += driver.evaluations();
      walkers = driver.walkers();
    }
    return new Trial(chains, walkers, before, all - before);
  }

  public static <T extends Output> T run(ChainDriver driver, int steps, T out) {
    for (int step = 0; step < steps; step++) {
      driver.step(out);
    }
    return out;
  }

  /** The statistics of a function's mean over the walkers, which is one number for each step. */
  public ChainStatistics summary(ToDoubleFunction<double[]> function) {
    double[][] series = new double[chains.size()][];
    for (int c = 0; c < series.length; c++) {
      List<double[]> draws = chains.get(c).draws;
      series[c] = new double[draws.size() / walkers];
      for (int i = 0; i < draws.size(); i++) {
        series[c][i / walkers] += function.applyAsDouble(draws.get(i)) / walkers;
      }
    }
    return ChainStatistics.of(series);
  }

  public double mean(String statistic) {
    return chains.stream()
        .flatMapToDouble(c -> Arrays.stream(c.statistic(statistic)))
        .average()
        .orElseThrow();
  }

  /** Asserts an expectation, from chains that have mixed well enough for the test to have power. */
  public void assertMean(String label, ToDoubleFunction<double[]> function, double expected) {
    ChainStatistics summary = summary(function);
    assertThat(summary.essMean()).as("ESS of %s", label).isGreaterThan(50);
    assertThat(summary.mean())
        .as(label)
        .isCloseTo(expected, within(TOLERANCE * summary.mcseMean()));
  }

  /** Asserts the mean and the variance of each coordinate. */
  public void assertMoments(Models.Known model) {
    for (int k = 0; k < model.means().length; k++) {
      int i = k;
      double mean = model.means()[i];
      assertMean("mean " + i, x -> x[i], mean);
      assertMean("variance " + i, x -> Math.pow(x[i] - mean, 2), Math.pow(model.sds()[i], 2));
    }
  }
}
