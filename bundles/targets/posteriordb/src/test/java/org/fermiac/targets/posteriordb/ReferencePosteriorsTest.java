package org.fermiac.targets.posteriordb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Run;
import org.fermiac.core.Settings;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.junit.jupiter.api.Test;

/** NUTS at its defaults, on every posterior of a clone that has reference draws. */
class ReferencePosteriorsTest {
  /** With about 1,500 comparisons, a larger error has a chance of about 1% in the whole sweep. */
  private static final double LARGEST_Z = 4.5;

  @Test
  void nutsMatchesAllButTwoAndItsFindingsFlagThose() throws IOException {
    String clone = System.getProperty("fermiac.posteriordb", "");
    assumeTrue(!clone.isEmpty(), "fermiac.posteriordb is not set");
    List<String> names;
    try (Stream<Path> files =
        Files.list(Path.of(clone, "posterior_database/reference_posteriors/draws/draws"))) {
      names =
          files
              .map(file -> Database.name(file).replace(".json.zip", ""))
              .filter(name -> name.matches(System.getProperty("fermiac.cases", ".*")))
              .sorted()
              .toList();
    }
    PosteriordbTarget target = new PosteriordbTarget();
    List<String> missed = new ArrayList<>();
    List<String> unflagged = new ArrayList<>();
    for (String name : names) {
      Model model = target.open(Settings.of(target.descriptor(), Map.of("name", name)));
      Summary summary =
          Engine.ofClassPath()
              .run(
                  model,
                  RunRequest.ofOwnModel()
                      .withSampler("nuts")
                      .withSeed(Long.getLong("fermiac.seed", 1))
                      .withThreads(1));
      double worst =
          worstZ(
              model.as(KnownAnswers.class).orElseThrow(),
              summary.run().draws(),
              model.variables().list().size());
      List<String> sources =
          summary.findings().stream()
              .filter(finding -> finding.severity() != Finding.Severity.INFO)
              .map(Finding::source)
              .distinct()
              .toList();
      System.out.printf(Locale.ROOT, "%-60s largest |z| %5.2f %s%n", name, worst, sources);
      // Chains that disagree have so large an error that they would match anything.
      if (!(worst <= LARGEST_Z)
          || summary.variables().stream().anyMatch(variable -> variable.figure("rhat") > 1.05)) {
        (sources.isEmpty() ? unflagged : missed).add(name);
      }
    }
    assertThat(names).isNotEmpty();
    assertThat(unflagged).isEmpty();
    assertThat(missed).hasSizeLessThanOrEqualTo(2);
  }

  /**
   * The largest error of a mean or variance, in standard errors of the run and the reference
   * together.
   */
  private static double worstZ(KnownAnswers answers, Run run, int variables) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < variables; v++) {
      Moments known = answers.moments(v).orElse(null);
      if (known != null && known.variance() > 0) {
        Marginal draws = Marginal.of(run, v);
        Marginal squares = draws.map(x -> (x - known.mean()) * (x - known.mean()));
        // A run that has not seen a heavy tail understates its own error; the reference bounds it.
        double sd = Math.sqrt(known.variance());
        double sdOfSquares = Math.sqrt(known.varianceOfSquare()) - 2 * Math.abs(known.mean()) * sd;
        worst = Math.max(worst, z(draws, known.mean(), sd, known));
        worst =
            Math.max(
                worst, z(squares, known.variance(), Math.max(squares.sd(), sdOfSquares), known));
      }
    }
    return worst < 0 ? Double.NaN : worst;
  }

  private static double z(Marginal draws, double truth, double sd, Moments known) {
    return Math.abs(draws.mean() - truth)
        / (sd * Math.sqrt(1 / draws.essMean() + 1 / known.referenceDraws()));
  }
}
