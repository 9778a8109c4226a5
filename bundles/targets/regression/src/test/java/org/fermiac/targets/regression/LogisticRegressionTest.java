package org.fermiac.targets.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogisticRegressionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 6, 50, 5000})
  void theLikelihoodMatchesItsDefinitionNearAndFar(double size) {
    Random random = new Random(3);
    double[][] matrix = new double[1103][];
    Arrays.setAll(matrix, i -> random.doubles(5, -1, 1).toArray());
    double[] beta = random.doubles(5, -size, size).toArray();
    BitSet successes = new BitSet();
    double expected = 0;
    double[] expectedGradient = new double[5];
    for (int i = 0; i < matrix.length; i++) {
      successes.set(i, random.nextBoolean());
      double y = successes.get(i) ? 1 : 0;
      double eta = Vectors.dot(matrix[i], beta);
      expected += y * eta - LogSpace.log1pExp(eta);
      Vectors.addScaled(y - LogSpace.logistic(eta), matrix[i], expectedGradient);
    }
    var likelihood = new LogisticLikelihood(LogisticLikelihood.arrange(matrix, successes));
    double[] gradient = new double[5];
    assertThat(likelihood.addGradient(beta, gradient))
        .isEqualTo(likelihood.value(beta))
        .isCloseTo(expected, withinPercentage(1e-11));
    assertThat(gradient).containsExactly(expectedGradient, within(1e-11));
  }

  @Test
  void thePriorIsNormalisedAndTextBecomesIndicators() throws IOException {
    Model model = open("Y,x,g\nYes,2,b\nno,-1,a\nTRUE,0,c\n", "");
    assertThat(model.variables().list())
        .map(Variable::name)
        .containsExactly("intercept", "x", "g[b]", "g[c]");
    double[] point = {0.5, 1, -1, 2};
    double logLikelihood =
        -Math.log1p(Math.exp(-1.5)) - Math.log1p(Math.exp(-0.5)) - Math.log1p(Math.exp(-2.5));
    double logPrior = -2 * Math.log(200 * Math.PI) - 6.25 / 200;
    assertThat(model.newDensity().logDensity(point))
        .isCloseTo(logLikelihood + logPrior, within(1e-12));
    double[] gradient = new double[4];
    double[] expected = new double[4];
    model.as(Gradient.class).orElseThrow().logDensity(point, gradient);
    Objective.byDifferences(model.newDensity()::logDensity).valueAndGradient(point, expected);
    assertThat(gradient).containsExactly(expected, within(1e-7));
  }

  @Test
  void predictsNewRowsWhoseColumnsAreInAnotherOrder() throws IOException {
    Path rows = Files.writeString(folder.resolve("new.csv"), "G;X\nb;0,5\na;1\n");
    Model model = open("y,x,g\n1,2,b\n0,-1,a\n", ",predict=" + rows);
    double[] values = new double[5];
    model.variables().newMapper().map(new double[] {-1, 1, 2}, new SplitMix64(0L), values);
    assertThat(model.variables().list().get(4).name()).isEqualTo("p[2]");
    assertThat(values)
        .containsExactly(new double[] {-1, 1, 2, 1 / (1 + Math.exp(-1.5)), 0.5}, within(1e-15));
  }

  @Test
  void dropsIncompleteRowsWhenAskedAndSaysSo() throws IOException {
    Model dropped = open("y,x,id\n1,2,\n0,n/a,b\n,4,c\n0,1,d\n", ",missing=drop,ignore=[id]");
    double[] point = {0.3, -0.2};
    assertThat(dropped.newDensity().logDensity(point))
        .isEqualTo(open("y,x\n1,2\n0,1\n", "").newDensity().logDensity(point));
    assertThat(dropped.findings()).singleElement().asString().contains("2 of 4 rows");
  }

  @Test
  void takesCodesAsGroupsWhenAsked() throws IOException {
    assertThat(open("y,k,intercept\n1,1,0\n0,2,1\n0,3+,3\n", ",categorical=k").variables().list())
        .map(Variable::name)
        .containsExactly("intercept", "k[2]", "k[3+]", "intercept (column)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y,x/1,2/0,NA | line 3, column \"x\": \"NA\" is not a number. Fill it in, or set missing=drop.",
        "y,x/1,2/0,3/0,4o | line 4, column \"x\": \"4o\" is not a number",
        "y,x/1,2/2,3 | line 3, column \"y\": \"2\" is not an outcome",
        "y,x/1,2/0,inf | infinite",
        "y,x/1,/0, | has no values",
        "yy,x/1,2 | Did you mean \"yy\"?"
      })
  void namesWhatIsWrongWithTheData(String lines, String message) {
    assertThatThrownBy(() -> open(lines.replace('/', '\n'), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAColumnOfIdentifiers() {
    String rows =
        IntStream.range(0, 30)
            .mapToObj(i -> i % 2 + ",id" + i + "\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> open("y,who\n" + rows, "")).hasMessageContaining("ignore=[who]");
  }

  private Model open(String data, String more) throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), data);
    Target target = new LogisticRegression();
    return target.open(Settings.of(target.descriptor(), "outcome=y,data=" + file + more));
  }
}
