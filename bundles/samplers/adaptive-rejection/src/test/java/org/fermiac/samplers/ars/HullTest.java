package org.fermiac.samplers.ars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.univariate.Peak;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HullTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theHullsEncloseAConcaveFunction(boolean tangents) {
    List<Hull.Knot> knots =
        DoubleStream.of(-2, -0.3, 0.4, 3)
            .mapToObj(x -> new Hull.Knot(x, -x * x / 2, tangents ? -x : Double.NaN))
            .toList();
    Hull hull = new Hull(knots, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    UniformRandomProvider random = new Random(1)::nextLong;
    for (int i = 0; i < 2000; i++) {
      Hull.Candidate candidate = hull.draw(random);
      assertThat(-candidate.x() * candidate.x() / 2)
          .isBetween(hull.squeeze(candidate.x()), candidate.ceiling());
    }
  }

  @Test
  void theSurveyPassesAKinkAndFindsAHeavyTail() {
    Peak peak = new Peak(0, 0, 1);
    assertThat(Concavity.flaw(x -> -Math.abs(x), peak)).isEmpty();
    assertThat(Math.abs(Concavity.flaw(x -> -Math.log1p(x * x), peak).orElseThrow()))
        .isBetween(0.9, 1.4);
  }
}
