package org.fermiac.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Names;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.core.Trait;
import org.fermiac.engine.chain.Seeds;

/**
 * Checks a request against the installed plug-ins, so that bad input is refused before anything
 * runs.
 */
final class Planner {
  private static final int MOST_SUGGESTED = 4;

  private final Catalog catalog;

  Planner(Catalog catalog) {
    this.catalog = catalog;
  }

  OpenTarget open(Spec spec) {
    Registered<Target> target = catalog.get(Target.class, spec.id());
    Settings settings = Settings.of(target.service().descriptor(), spec.settings());
    try {
      return new OpenTarget(target, settings, target.service().open(settings));
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      throw new InputException(
          "The target " + spec.id() + " could not be opened. " + Failures.describe(e), e);
    }
  }

  Plan plan(RunRequest request, OpenTarget target) {
    Model model = target.model();
    Spec spec =
        request
            .sampler()
            .or(() -> catalog.suitable(model).findFirst())
            .orElseThrow(
                () -> new InputException("No installed sampler suits " + target.spec().id() + "."));
    Registered<Sampler> sampler = catalog.get(Sampler.class, spec.id());
    Settings settings = Settings.of(sampler.service().descriptor(), spec.settings());
    Optional<String> objection = catalog.objection(spec, model);
    if (objection.isPresent()) {
      List<String> others = catalog.suitable(model).limit(MOST_SUGGESTED).map(Spec::id).toList();
      throw new InputException(
          objection.get()
              + (others.isEmpty()
                  ? ""
                  : " Samplers that suit it include " + Names.list(others) + "."));
    }
    if (request.thin() > 1 && sampler.service().traits(settings).contains(Trait.SELF_TERMINATING)) {
      throw new InputException(
          "The draws of "
              + spec.id()
              + " belong together and cannot be thinned. Leave out --thin.");
    }
    if (request.budget().orElse(Long.MAX_VALUE) < request.chains()) {
      throw new InputException(
          "A budget of "
              + request.budget().getAsLong()
              + " cannot be shared among "
              + request.chains()
              + " chains.");
    }
    Estimates.compile(request.estimates(), model.variables().list());
    RunRequest resolved =
        request
            .withTarget(target.spec())
            .withSampler(settings.spec())
            .withSeed(request.seed().orElseGet(Seeds::choose));
    if (request.warmup().isEmpty() && sampler.service().kind(settings).isMarkov()) {
      resolved = resolved.withWarmup(sampler.service().defaultWarmup(model.space(), settings));
    }
    if (sampler.service().traits(settings).contains(Trait.DETERMINISTIC)) {
      // Further copies would repeat the same numbers, and pass for more evidence.
      resolved = resolved.withChains(1);
    }
    int chains = resolved.chains();
    List<Map<String, Double>> init =
        request
            .init()
            .map(file -> StartingValues.read(file, model, chains))
            .orElseGet(() -> Collections.nCopies(chains, Map.of()));
    return new Plan(resolved, target, sampler, settings, request.sampler().isEmpty(), init);
  }
}
