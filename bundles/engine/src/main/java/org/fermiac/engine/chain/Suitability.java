package org.fermiac.engine.chain;

import java.util.Optional;
import org.fermiac.core.Model;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.capability.Capability;

/** Decides whether a sampler can run on a model, before anything runs. */
public final class Suitability {
  private Suitability() {}

  /** The sampler's claim to be the default for the model. */
  public static int rank(Sampler sampler, Model model) {
    try {
      return sampler.rank(new MeteredProblem(model, new Meter(Long.MAX_VALUE)));
    } catch (RuntimeException | LinkageError e) {
      // One faulty plug-in must not keep the others from being chosen.
      return Integer.MIN_VALUE;
    }
  }

  /** Why the sampler cannot run on the model, as a sentence: "NUTS needs a gradient, …". */
  public static Optional<String> objection(Sampler sampler, Settings settings, Model model) {
    Problem problem = new MeteredProblem(model, new Meter(Long.MAX_VALUE));
    String name = sampler.descriptor().name();
    for (Class<?> need : sampler.needs(settings)) {
      if (problem.find(need).isEmpty()) {
        Capability capability = need.getAnnotation(Capability.class);
        String what = capability == null ? need.getSimpleName() : capability.value();
        return Optional.of(name + " needs " + what + ", which this target does not offer.");
      }
    }
    return sampler
        .objection(problem, settings)
        .map(reason -> name + " " + reason + (reason.endsWith(".") ? "" : "."));
  }
}
