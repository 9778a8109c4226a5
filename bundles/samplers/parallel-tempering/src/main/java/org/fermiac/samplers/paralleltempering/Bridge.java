package org.fermiac.samplers.paralleltempering;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Space;
import org.fermiac.markov.BlockSweep;
import org.fermiac.markov.Kernel;
import org.fermiac.markov.SliceSweep;
import org.fermiac.numerics.fit.Reference;

/** The path of densities reference × likelihood^β, which reaches the target at β = 1. */
interface Bridge {
  void drawReference(UniformRandomProvider random, double[] point);

  double logReference(double[] point);

  /** The log of the target over the reference. It costs an evaluation. */
  double logLikelihood(double[] point);

  /** A new kernel to move the replica on one rung. */
  Kernel explorer(Context context);

  /** From a prior, or a distribution fitted to stand in for one. */
  record Continuous(Reference reference) implements Bridge {
    @Override
    public void drawReference(UniformRandomProvider random, double[] point) {
      reference.draw(random, point);
    }

    @Override
    public double logReference(double[] point) {
      return reference.logPrior(point);
    }

    @Override
    public double logLikelihood(double[] point) {
      return reference.logLikelihood(point);
    }

    /** Slices suit a rung whose scale changes as the ladder is tuned, and from mode to mode. */
    @Override
    public Kernel explorer(Context context) {
      return new SliceSweep(
          context, context.space().dimension() <= SliceSweep.MOST_LEARNED_DIMENSIONS, 1, 20);
    }
  }

  /** From the uniform distribution over finite states. */
  record Finite(Space space, Density density) implements Bridge {
    @Override
    public void drawReference(UniformRandomProvider random, double[] point) {
      for (int i = 0; i < point.length; i++) {
        point[i] = random.nextInt(space.states(i));
      }
    }

    @Override
    public double logReference(double[] point) {
      return 0;
    }

    @Override
    public double logLikelihood(double[] point) {
      return density.logDensity(point);
    }

    @Override
    public Kernel explorer(Context context) {
      return new BlockSweep(context, false);
    }
  }
}
