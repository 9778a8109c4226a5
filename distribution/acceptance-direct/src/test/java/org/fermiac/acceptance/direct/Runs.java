package org.fermiac.acceptance.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Run;
import org.fermiac.core.Space;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;

/** Runs requests in the heap, and compares them with the targets' known answers. */
final class Runs {
  static final Engine ENGINE = Engine.ofClassPath();

  /**
   * These tests make about 3,000 comparisons, so that one in 500 sets of seeds would fail by
   * chance.
   */
  static final double ERRORS = 5;

  private Runs() {}

  static RunRequest request(String target, String sampler) {
    return RunRequest.of(target).withSampler(sampler).withSeed(1).withThreads(1);
  }

  static Summary run(String target, String sampler) {
    return run(request(target, sampler));
  }

  /** A run that must finish. */
  static Summary run(RunRequest request) {
    return finished(ENGINE.run(request));
  }

  static Summary finished(Summary summary) {
    assertThat(summary.run().failure()).isEmpty();
    return summary;
  }

  /** The draws alone, with no diagnostics. */
  static Run draws(RunRequest request) {
    RunRecord record = ENGINE.start(ENGINE.plan(request)).await();
    assertThat(record.failure()).isEmpty();
    return record.draws();
  }

  static Path reference(String name) {
    String folder = System.getProperty("fermiac.reference", "");
    assumeTrue(!folder.isEmpty(), "fermiac.reference is not set");
    return Path.of(folder, name);
  }

  /** A model of which only the density is known, and perhaps a starting range. */
  static Model bare(int dimension, Density density) {
    return new Model() {
      @Override
      public Space space() {
        return Space.reals("x", dimension);
      }

      @Override
      public Density newDensity() {
        return density;
      }
    };
  }

  static List<String> problems(Summary summary) {
    return summary.findings().stream()
        .filter(finding -> finding.severity() != Finding.Severity.INFO)
        .map(finding -> finding.severity() + " " + finding.source() + ": " + finding.message())
        .toList();
  }

  /**
   * Every known mean and variance, and the evidence if it is estimated, within Monte Carlo error.
   */
  static void assertMatchesKnownAnswers(Summary summary) {
    Run run = summary.run().draws();
    int compared = 0;
    for (int v = 0; v < run.variables().size(); v++) {
      Optional<Moments> known = run.known().moments(v).filter(moments -> moments.variance() > 0);
      if (known.isPresent()) {
        Marginal marginal = Marginal.of(run, v);
        double mean = known.get().mean();
        assertNear(run.variables().get(v).name(), marginal, mean);
        assertNear(
            "variance of " + run.variables().get(v),
            marginal.map(x -> (x - mean) * (x - mean)),
            known.get().variance());
        compared++;
      }
    }
    assertThat(compared).isPositive();
    summary
        .logEvidence()
        .ifPresent(
            estimate ->
                assertThat(estimate.value())
                    .as("log evidence")
                    .isCloseTo(
                        run.known().logEvidence().orElseThrow(),
                        within(ERRORS * estimate.standardError() + 1e-9)));
  }

  static void assertNear(String what, Marginal marginal, double truth) {
    double error = marginal.mcse();
    assertThat(marginal.mean())
        .as(what)
        .isCloseTo(truth, within(ERRORS * (error > 0 ? error : 0) + 1e-9));
  }
}
