package org.fermiac.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.engine.ReadyExample;
import org.jspecify.annotations.Nullable;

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
        .flatMap(target -> examples(target).stream().map(example -> new Tagged(target, example)))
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
    String id = target.descriptor().id();
    try (Scratch scratch = new Scratch()) {
      Spec typed = Spec.parse(id + ":" + example.settings());
      Spec spec =
          example.files().isEmpty()
              ? typed
              : new ReadyExample(id, example).target(scratch.folder());
      String label =
          example.files().isEmpty() ? typed.toString() : id + " (" + example.title() + ")";
      return Optional.of(of(label, target.open(Settings.of(target.descriptor(), spec.settings()))));
    } catch (IOException failure) {
      throw new InputException(
          "The files of the example \""
              + example.title()
              + "\" cannot be unpacked in the temporary folder: "
              + failure.getMessage());
    } catch (RuntimeException | LinkageError broken) {
      return Optional.empty();
    }
  }

  private static List<Example> examples(Target target) {
    try {
      return List.copyOf(target.examples());
    } catch (RuntimeException | LinkageError broken) {
      return List.of();
    }
  }

  /** A temporary folder, made if it is asked for. */
  private static final class Scratch implements AutoCloseable {
    private @Nullable Path folder;

    Path folder() throws IOException {
      folder = Files.createTempDirectory("fermiac-check");
      return folder;
    }

    @Override
    public void close() throws IOException {
      if (folder != null) {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }

  /** A few of the candidates: one of each sort, and then those with most to show. */
  static List<Testbed> varied(List<Testbed> candidates) {
    List<Testbed> ordered =
        candidates.stream()
            .sorted(
                Comparator.comparing((Testbed each) -> each.exact().isEmpty())
                    .thenComparing(each -> each.model().space().dimension() == 1))
            .toList();
    Map<Sort, Testbed> firstOfEach = new LinkedHashMap<>();
    ordered.forEach(each -> firstOfEach.putIfAbsent(each.sort(), each));
    List<Testbed> chosen =
        Stream.concat(firstOfEach.values().stream(), ordered.stream())
            .distinct()
            .limit(MOST)
            .toList();
    return ordered.stream().filter(chosen::contains).toList();
  }

  /** Samplers often take another path through their code for each of these. */
  private enum Sort {
    FINITE,
    WITH_PRIOR,
    LINE,
    PLAIN
  }

  private Sort sort() {
    if (!model.space().isContinuous()) {
      return Sort.FINITE;
    }
    if (model.as(PriorAndLikelihood.class).isPresent()) {
      return Sort.WITH_PRIOR;
    }
    return model.space().dimension() == 1 ? Sort.LINE : Sort.PLAIN;
  }

  ExactDraws newExactDraws() {
    return exact.orElseThrow().get();
  }
}
