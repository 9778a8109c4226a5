package org.fermiac.check;

import java.util.Optional;
import org.fermiac.core.Model;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Trait;
import org.fermiac.core.capability.Capability;

/** The sampler under test, with its settings. */
record Subject(Sampler sampler, Settings settings) {
  OutputKind kind() {
    return sampler.kind(settings);
  }

  boolean has(Trait trait) {
    return sampler.traits(settings).contains(trait);
  }

  boolean isApproximate() {
    return has(Trait.APPROXIMATE) || kind() == OutputKind.APPROXIMATION;
  }

  /** Why it cannot run on a model, worded to follow its name. */
  Optional<String> objection(Model model) {
    for (Class<?> need : sampler.needs(settings)) {
      if (model.as(need).isEmpty()) {
        Capability mark = need.getAnnotation(Capability.class);
        return Optional.of("needs " + (mark == null ? need.getSimpleName() : mark.value()));
      }
    }
    return sampler.objection(new Meter(model, () -> {}), settings);
  }
}
