package org.fermiac.samplers.adaptivemetropolis;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Optional;
import java.util.Set;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.Trait;
import org.fermiac.markov.KernelChain;
import org.fermiac.markov.RandomWalk;
import org.osgi.service.component.annotations.Component;

/** A random walk that learns the target's covariance in warm-up, with a tuned overall size. */
@Component
@ServiceProvider(Sampler.class)
public final class AdaptiveMetropolis implements Sampler {
  private static final int MOST_DIMENSIONS = 2000;
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "adaptive-metropolis",
              "Adaptive Metropolis",
              "A random walk whose proposal learns the target's covariance from the chain's own past.")
          .withPaper(
              "Haario, Saksman and Tamminen (2001). An adaptive Metropolis algorithm. Bernoulli 7, 223–242.")
          .withSettings(RandomWalk.TARGET_ACCEPTANCE);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Set<Trait> traits(Settings settings) {
    return Set.of(Trait.REVERSIBLE);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    int dimension = problem.space().dimension();
    return dimension > MOST_DIMENSIONS
        ? Optional.of(
            "cannot learn a covariance in more than "
                + MOST_DIMENSIONS
                + " dimensions, and this target has "
                + dimension)
        : Sampler.super.objection(problem, settings);
  }

  /**
   * A covariance takes effective draws in proportion to the dimension, and so does each draw's
   * cost.
   */
  @Override
  public int defaultWarmup(Space space, Settings settings) {
    int dimension = Math.min(space.dimension(), 20);
    return 2000 + 100 * dimension * dimension;
  }

  @Override
  public Chain start(Context context) {
    return new KernelChain(context, new RandomWalk(context, true));
  }
}
