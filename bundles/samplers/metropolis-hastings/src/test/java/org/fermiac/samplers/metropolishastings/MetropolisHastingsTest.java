package org.fermiac.samplers.metropolishastings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fermiac.core.Space;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.markov.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class MetropolisHastingsTest extends MarkovSamplerTests {
  MetropolisHastingsTest() {
    super(new MetropolisHastings(), 3000, "", "move=independence", "centre=-1,scale=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "move=independence"})
  void crossesZerosThatNoChangeOfOneCoordinateCould(String settings) {
    Trial trial = trial(settings, Models.locked());
    trial.assertMean("first state", x -> x[0] == 0 ? 1 : 0, 0.1);
    trial.assertMean("last state", x -> x[1] == 2 ? 1 : 0, 0.7);
  }

  @Test
  void movesRealAndFiniteCoordinatesTogether() {
    Space space =
        Space.of(List.of(Models.locked().space().coordinates().get(0), Variable.real("y")));
    // The three states are equally likely, and y is normal about the state's index.
    Trial trial = trial("", Models.of(space, x -> -0.5 * Math.pow(x[1] - x[0], 2)));
    trial.assertMean("y", x -> x[1], 1);
    trial.assertMean("y squared", x -> x[1] * x[1], 1 + 5.0 / 3);
  }

  @Test
  void acceptsEveryProposalFromTheTargetItself() {
    assertThat(
            trial("proposal=gaussian,centre=0,scale=1", Models.standard(3))
                .mean(Statistics.ACCEPTANCE))
        .isCloseTo(1, within(1e-9));
  }
}
