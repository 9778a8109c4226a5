package org.fermiac.targets.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenModelTest {
  @TempDir Path folder;

  private HiddenModel open(Target target, String table, String settings) throws IOException {
    Map<String, String> typed = new HashMap<>(Spec.parse("t:" + settings).settings());
    typed.put("data", Files.writeString(folder.resolve("y.csv"), table).toString());
    return (HiddenModel) target.open(Settings.of(target.descriptor(), typed));
  }

  @Test
  void theGradientIsTheDensitysSlope() throws IOException {
    for (HiddenModel model :
        List.of(
            open(new StochasticVolatilityTarget(), "y\n0.5\nNA\n-2\n", ""),
            open(
                new LinearStateSpaceTarget(), "y\n0.5\nNA\n-2\n1\n3\n", "unknown=phi,noise=0.7"))) {
      double[] point = {0.3, 0.8, -0.5, 1.1, -0.7, 0.4};
      double[] gradient = new double[6];
      double[] expected = new double[6];
      assertThat(model.logDensity(point, gradient))
          .isEqualTo(Objective.byDifferences(model::logDensity).valueAndGradient(point, expected));
      assertThat(gradient).containsExactly(expected, within(1e-6));
    }
  }

  /** The joint density is Gaussian, so its mode and curvature are a second exact route. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "mu"})
  void theSmootherAgreesWithTheJointGaussian(String unknown) throws IOException {
    HiddenModel model =
        open(
            new LinearStateSpaceTarget(),
            "day,y\nMon,1\nTue,\nWed,-2\nThu,0.5\n",
            "mu=0.4,noise=0.7,unknown=" + unknown);
    int d = model.space().dimension();
    double[] mode = new double[d];
    model.logDensity(new double[d], mode);
    double[] atZero = values(model, new double[d]);
    double[][] precision = new double[d][d];
    double[][] loadings = new double[d][d];
    for (int i = 0; i < d; i++) {
      double[] point = new double[d];
      point[i] = -1;
      model.logDensity(point, precision[i]);
      Vectors.addScaled(-1, mode, precision[i]);
      for (int v = 0; v < d; v++) {
        loadings[v][i] = values(model, point)[v] - atZero[v];
      }
    }
    Cholesky factor = Cholesky.of(precision).orElseThrow();
    factor.solve(mode);
    KnownAnswers known = model.as(KnownAnswers.class).orElseThrow();
    assertThat(known.logEvidence().orElseThrow())
        .isCloseTo(
            model.logDensity(mode) + d * Normal.LOG_SQRT_TWO_PI - 0.5 * factor.logDeterminant(),
            within(1e-9));
    for (int v = 0; v < d; v++) {
      factor.solveLower(loadings[v]);
      assertThat(known.moments(v).orElseThrow().mean())
          .isCloseTo(values(model, mode)[v], within(1e-9));
      assertThat(known.moments(v).orElseThrow().variance())
          .isCloseTo(Vectors.dot(loadings[v], loadings[v]), within(1e-9));
    }
    assertThat(model.findings()).anyMatch(finding -> finding.message().contains("lacks 1 of 4"));
  }

  private static double[] values(Model model, double[] point) {
    double[] values = new double[point.length];
    model.variables().newMapper().map(point, () -> 0, values);
    return values;
  }

  @Test
  void startingValuesAreInTheUsersTerms() throws IOException {
    HiddenModel model = open(new StochasticVolatilityTarget(), "y\n1\n-1\n", "mu=0");
    double[] point = new double[4];
    model.variables().assign(model.space(), Map.of("phi", 0.5, "sigma", 2.0, "h[2]", 3.0), point);
    assertThat(values(model, point)).containsExactly(new double[] {0.5, 2, 0, 3}, within(1e-12));
    assertThatThrownBy(() -> model.variables().assign(model.space(), Map.of("phi", 1.0), point))
        .hasMessageContaining("phi cannot start");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b;1,2;3,4|column=NAME",
        "y;1;oops;2|line 3",
        "y;1;Inf|line 3",
        "y;0;0|every return is 0"
      })
  void unusableDataIsNamed(String rows, String message) {
    assertThatThrownBy(() -> open(new StochasticVolatilityTarget(), rows.replace(';', '\n'), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anEmptyColumnIsNotTakenForTheObservations() throws IOException {
    assertThat(open(new StochasticVolatilityTarget(), "note,y\n,1\n,-2\n", "").space().dimension())
        .isEqualTo(5);
  }

  @Test
  void pricesInPlaceOfReturnsDrawAWarning() throws IOException {
    assertThat(
            open(new StochasticVolatilityTarget(), "close\n" + "101.5\n".repeat(30), "").findings())
        .anyMatch(finding -> finding.message().contains("prices"));
  }
}
