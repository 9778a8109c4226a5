package org.fermiac.targets.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Density;
import org.fermiac.core.Variables;
import org.junit.jupiter.api.Test;

class LakeModelTest {
  /** The widest canyons can be resolved by brute force, and are the likeliest to overlap. */
  @Test
  void knownAnswersAgreeWithAFineLattice() {
    LakeModel lake = new LakeModel(0.05);
    Density density = lake.newDensity();
    Variables.Mapper mapper = lake.newMapper();
    UniformRandomProvider unused = new SplitMix64(0L);
    int side = 700;
    double[] values = new double[3];
    double volume = 0;
    double plankton = 0;
    for (int cell = 0; cell < side * side; cell++) {
      double[] point = {(Math.floorDiv(cell, side) + 0.5) / side, (cell % side + 0.5) / side};
      double water = Math.exp(density.logDensity(point)) / side / side;
      mapper.map(point, unused, values);
      volume += water;
      plankton += water * values[2];
    }
    assertThat(lake.logEvidence().orElseThrow()).isCloseTo(Math.log(volume), within(1e-4));
    assertThat(lake.moments(2).orElseThrow().mean()).isCloseTo(plankton / volume, within(1e-4));
  }
}
