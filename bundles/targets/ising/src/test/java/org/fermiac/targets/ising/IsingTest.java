package org.fermiac.targets.ising;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Settings;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsingTest {
  private static Model open(String settings) {
    return new Ising().open(Settings.of(new Ising().descriptor(), settings));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size=3,columns=4,coupling=0.5",
        "size=3,coupling=0.2",
        "size=3,field=0.3,coupling=-0.4",
        "size=2,columns=5,boundary=free,field=-0.1"
      })
  void knownAnswersAgreeWithEnumeration(String settings) {
    Model model = open(settings);
    int sites = model.space().dimension();
    double[] values = new double[sites + 3];
    double[][] sums = new double[values.length][5];
    for (int bits = 0; bits < 1 << sites; bits++) {
      int state = bits;
      double[] point = IntStream.range(0, sites).mapToDouble(site -> state >> site & 1).toArray();
      model.variables().newMapper().map(point, new SplitMix64(0L), values);
      double weight = Math.exp(model.newDensity().logDensity(point));
      for (int v : new int[] {0, sites, sites + 2}) {
        Arrays.setAll(sums[v], k -> sums[v][k] + weight * Math.pow(values[v], k));
      }
    }
    KnownAnswers known = model.as(KnownAnswers.class).orElseThrow();
    assertThat(known.logEvidence().orElseThrow()).isCloseTo(Math.log(sums[0][0]), within(1e-10));
    for (int v : new int[] {0, sites, sites + 2}) {
      Vectors.scale(1 / sums[v][0], sums[v]);
      Moments moments = known.moments(v).orElseThrow();
      assertThat(new double[] {moments.mean(), moments.secondMoment(), moments.varianceOfSquare()})
          .containsExactly(
              new double[] {sums[v][1], sums[v][2], sums[v][4] - sums[v][2] * sums[v][2]},
              within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.4407, 0.8})
  void kaufmansEnergyAgreesWithElimination(double coupling) {
    Moments eliminated =
        open("size=5,coupling=" + coupling)
            .as(KnownAnswers.class)
            .orElseThrow()
            .moments(2)
            .orElseThrow();
    Moments closed = new Torus(new Lattice(5, 5, true, coupling, 0)).energy();
    assertThat(closed.mean()).isCloseTo(eliminated.mean(), within(1e-7));
    assertThat(closed.variance()).isCloseTo(eliminated.variance(), withinPercentage(1e-3));
  }

  /**
   * Onsager's energy at the critical point is −√2, and a finite torus is off by about 0.62 / side.
   */
  @Test
  void aLargeLatticeApproachesOnsagersEnergy() {
    Model model = open("size=128,coupling=" + Math.log(1 + Math.sqrt(2)) / 2);
    assertThat(model.as(ExactDraws.class)).isEmpty();
    assertThat(model.as(KnownAnswers.class).orElseThrow().moments(2).orElseThrow().mean())
        .isCloseTo(-Math.sqrt(2), within(0.006));
  }
}
