package org.fermiac.samplers.ellipticalslice;

import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.capability.GaussianPrior;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Trial;
import org.junit.jupiter.api.Test;

final class EllipticalSliceTest extends MarkovSamplerTests {
  EllipticalSliceTest() {
    super(new EllipticalSlice(), 2000, "");
  }

  @Test
  void combinesAGaussianPriorWithItsLikelihood() {
    // A prior N(1, 4) and one observation of 6 with variance 1 give N(5, 0.8).
    Trial trial = trial("reference=prior", new Conjugate());
    trial.assertMean("mean", x -> x[0], 5);
    trial.assertMean("variance", x -> Math.pow(x[0] - 5, 2), 0.8);
  }

  private static final class Conjugate implements Model, GaussianPrior {
    @Override
    public Space space() {
      return Space.reals("x", 1);
    }

    @Override
    public Density newDensity() {
      return x -> -Math.pow(x[0] - 1, 2) / 8 - Math.pow(x[0] - 6, 2) / 2;
    }

    @Override
    public double[] priorMean() {
      return new double[] {1};
    }

    @Override
    public double[][] priorCovariance() {
      return new double[][] {{4}};
    }
  }
}
