package org.fermiac.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fermiac.core.Example;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.PriorAndLikelihood;

/**
 * A model to test on, and what is known of it.
 *
 * @param exact makes a generator of exact draws for one thread, if the model allows one
 */
record Testbed(
    String label, Model model, KnownAnswers known, Optional<Supplier<ExactDraws>> exact) {
  private static final int MOST = 5;

  static Testbed of(String label, Model model) {
    // A small space is enumerated, so that a sampler is not judged by the generator that it may
    // use.
    Optional<Supplier<ExactDraws>> exact =
        Enumeration.of(model)
            .<Supplier<ExactDraws>>map(all -> () -> all)
            .or(
                () ->
                    model
                        .as(ExactDraws.class)
                        .map(offer -> () -> model.as(ExactDraws.class).orElseThrow()));
    return new Testbed(
        label, model, model.as(KnownAnswers.class).orElse(new KnownAnswers() {}), exact);
  }

  /** Every example that its target tags for checking, highest rank first. */
  static List<Testbed> tagged(Collection<? extends Target> targets) {
    record Tagged(Target target, Example example) {}
    return targets.stream()
        .flatMap(target -> target.examples().stream().map(example -> new Tagged(target, example)))
        .filter(each -> each.example().tags().contains(Example.CHECK))
        .sorted(
            Comparator.comparingInt((Tagged each) -> -each.example().rank())
                .thenComparing(each -> each.target().descriptor().id()))
        .flatMap(each -> open(each.target(), each.example()).stream())
        .toList();
  }

  /**
   * A target that cannot open its own example is no fault of the sampler's, so it is passed over.
   */
  private static Optional<Testbed> open(Target target, Example example) {
    try {
      Settings settings = Settings.of(target.descriptor(), example.settings());
      return Optional.of(of(settings.spec().toString(), target.open(settings)));
    } catch (RuntimeException | LinkageError broken) {
      return Optional.empty();
    }
  }

  /** A few of the candidates, first those with something that the ones before them lack. */
  static List<Testbed> varied(List<Testbed> candidates) {
    Set<List<Boolean>> kinds = new HashSet<>();
    List<Testbed> ordered =
        candidates.stream().sorted(Comparator.comparing(each -> each.exact().isEmpty())).toList();
    List<Testbed> novel = new ArrayList<>();
    for (Testbed each : ordered) {
      Model model = each.model();
      if (kinds.add(
          List.of(
              model.space().isContinuous(),
              model.space().dimension() == 1,
              model.as(PriorAndLikelihood.class).isPresent()))) {
        novel.add(each);
      }
    }
    List<Testbed> chosen =
        Stream.concat(novel.stream().limit(MOST - 1), ordered.stream())
            .distinct()
            .limit(MOST)
            .toList();
    return ordered.stream().filter(chosen::contains).toList();
  }

  ExactDraws newExactDraws() {
    return exact.orElseThrow().get();
  }
}
