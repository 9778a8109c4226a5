package org.fermiac.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Trait;
import org.fermiac.core.capability.Gradient;

/** A textbook sampler that is correct apart from one planted flaw. */
record Planted(Method method, Flaw flaw, Set<Trait> claims) implements Sampler {
  enum Method {
    METROPOLIS,
    STRETCH,
    HMC,
    NUTS,
    IMPORTANCE,
    FINITE
  }

  Planted(Method method, Flaw flaw) {
    this(
        method,
        flaw,
        method == Method.STRETCH || method == Method.IMPORTANCE
            ? Set.of()
            : Set.of(Trait.REVERSIBLE));
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("planted", "Planted", "A sampler with a known flaw.");
  }

  @Override
  public OutputKind kind(Settings settings) {
    return switch (method) {
      case STRETCH -> OutputKind.ENSEMBLE;
      case IMPORTANCE -> OutputKind.WEIGHTED;
      default -> OutputKind.MARKOV_CHAIN;
    };
  }

  @Override
  public Set<Trait> traits(Settings settings) {
    return claims;
  }

  @Override
  public List<Class<?>> needs(Settings settings) {
    return method == Method.HMC || method == Method.NUTS ? List.of(Gradient.class) : List.of();
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    return problem.space().isFinite() == (method == Method.FINITE)
        ? Optional.empty()
        : Optional.of("needs another kind of space");
  }

  @Override
  public Chain start(Context context) {
    return switch (method) {
      case METROPOLIS, FINITE -> new PlantedMetropolis(context, flaw);
      case STRETCH -> new PlantedStretch(context, flaw);
      case HMC, NUTS -> new PlantedHamiltonian(context, flaw, method == Method.NUTS);
      case IMPORTANCE -> new PlantedImportance(context, flaw);
    };
  }
}
