package org.fermiac.check;

import java.util.Optional;
import org.fermiac.core.Model;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Trait;
import org.fermiac.engine.chain.Suitability;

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

  /** Why it cannot run on a model, as a sentence. */
  Optional<String> objection(Model model) {
    return Suitability.objection(sampler, settings, model);
  }
}
