package org.fermiac.samplers.stretch;

import org.fermiac.markov.EnsembleSamplerTests;

final class StretchTest extends EnsembleSamplerTests {
  StretchTest() {
    super(new Stretch(), 1000, "", "differential=0", "differential=1");
  }
}
