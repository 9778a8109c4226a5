package org.fermiac.diagnostics.knownanswers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.ChainReport;
import org.fermiac.core.Estimate;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownAnswersDiagnosticTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  private record Known(Moments truth) implements KnownAnswers {
    @Override
    public Optional<Moments> moments(int variable) {
      return Optional.of(truth);
    }

    @Override
    public OptionalDouble logEvidence() {
      return OptionalDouble.of(-3);
    }
  }

  private ArrayRun run(double mean, double sd, Moments truth) {
    return new ArrayRun(OutputKind.MARKOV_CHAIN)
        .add(
            "x",
            DoubleStream.generate(() -> mean + sd * Variates.normal(random)).limit(4000).toArray())
        .setKnown(new Known(truth));
  }

  private static String findings(ArrayRun run) {
    return run.diagnose(new KnownAnswersDiagnostic()).messages();
  }

  @Test
  void rightDrawsHaveOnlyTheErrorOfChance() {
    var diagnosis = run(100, 2, Moments.normal(100, 2)).diagnose(new KnownAnswersDiagnostic());
    assertThat(diagnosis.figures().get(0, "scaledError")).isBetween(0.0, 4 / Math.sqrt(4000));
    assertThat(diagnosis.findings()).isEmpty();
  }

  @Test
  void aWrongMeanOrSpreadIsFound() {
    assertThat(findings(run(100.4, 2, Moments.normal(100, 2))))
        .startsWith("x: the mean is 100.")
        .contains("known answer is 100.");
    assertThat(findings(run(100, 1.6, Moments.normal(100, 2))))
        .contains("mean squared distance", "known answer is 4.");
  }

  @Test
  void theErrorOfReferenceDrawsIsAllowedFor() {
    assertThat(findings(run(0.2, 1, new Moments(0, 1, 2, 100)))).isEmpty();
  }

  @Test
  void aStateThatIsNeverReachedIsFound() {
    ArrayRun run =
        new ArrayRun(OutputKind.MARKOV_CHAIN)
            .add(
                Variable.finite("s", List.of("a", "b", "c")),
                random.ints(2000, 0, 2).asDoubleStream().toArray())
            .setKnown(
                new KnownAnswers() {
                  @Override
                  public Optional<double[]> probabilities(int variable) {
                    return Optional.of(new double[] {0.47, 0.47, 0.06});
                  }
                });
    assertThat(findings(run)).startsWith("s: the probability of c is 0 ");
  }

  @ParameterizedTest
  @CsvSource({"-3.1, false", "-4, true"})
  void theEvidenceIsJudgedByItsOwnError(double estimate, boolean wrong) {
    ArrayRun run =
        run(0, 1, Moments.normal(0, 1))
            .setReports(
                List.of(
                    new ChainReport(Map.of(), Map.of(), Optional.of(new Estimate(estimate, 0.1)))));
    assertThat(findings(run).contains("log evidence")).isEqualTo(wrong);
  }
}
