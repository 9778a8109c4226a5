package org.fermiac.diagnostics.stein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Assessment;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Gradient;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;

class SteinDiagnosticTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  /** A standard normal, cut off below {@code edge}. */
  private record Truncated(double edge) implements Model, Gradient {
    @Override
    public Space space() {
      return Space.reals("x", 1);
    }

    @Override
    public Density newDensity() {
      return point -> logDensity(point, new double[1]);
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      gradient[0] = -point[0];
      return point[0] < edge ? Double.NEGATIVE_INFINITY : -0.5 * point[0] * point[0];
    }
  }

  private Assessment assess(double edge, DoubleUnaryOperator ofNormal) {
    double[] draws =
        DoubleStream.generate(() -> Variates.normal(random)).map(ofNormal).limit(1000).toArray();
    Run run = new ArrayRun(OutputKind.INDEPENDENT).add("x[1]", draws).setModel(new Truncated(edge));
    return new SteinDiagnostic().assess(run, (variable, name) -> 1000);
  }

  @Test
  void exactDrawsHaveTheDiscrepancyOfChanceAlone() {
    // Only the diagonal has a mean, which is E[x²] + 1 over the number of points.
    double[] scaled =
        DoubleStream.generate(
                () -> 300 * Math.pow(assess(-99, z -> z).figures().get("steinDiscrepancy"), 2))
            .limit(100)
            .toArray();
    assertThat(Vectors.mean(scaled))
        .isCloseTo(2, within(4 * Math.sqrt(Vectors.variance(scaled) / 100)));
    assertThat(assess(-99, z -> z).findings()).isEmpty();
  }

  @Test
  void drawsThatAreShiftedOrTooWideAreFound() {
    assertThat(assess(-99, z -> z + 0.5).findings()).hasSize(1);
    assertThat(assess(-99, z -> 1.6 * z).findings()).hasSize(1);
  }

  @Test
  void aTargetWithAnEdgeGetsNoFigure() {
    Assessment assessment = assess(0, Math::abs);
    assertThat(assessment.figures().get("steinDiscrepancy")).isNaN();
    assertThat(assessment.findings()).isEmpty();
  }
}
