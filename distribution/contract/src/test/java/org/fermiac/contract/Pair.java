package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.core.Trait;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.ReadyExample;
import org.fermiac.engine.Registered;

/** A sampler and an example that it suits. */
record Pair(Spec sampler, String target, Model model, boolean isEasy) {
  /** It answers another question than the posterior, and has a test of its own. */
  private static final String FILTERING = "particle-filter:smoothing=none";

  /**
   * Every sampler, as it comes, on every example with known answers. Each of its other choices and
   * flags runs too, on the first example that suits it.
   */
  static List<Pair> all(Path folder) {
    Catalog catalog = Fixtures.ENGINE.catalog();
    Map<String, Pair> examples = new LinkedHashMap<>();
    for (String tag : List.of(Example.CHECK, Example.BENCHMARK)) {
      for (ReadyExample ready : catalog.examples(tag)) {
        String name = Spec.parse(ready.targetId() + ":" + ready.example().settings()).toString();
        examples.computeIfAbsent(
            name,
            key ->
                new Pair(
                    Spec.parse("none"),
                    name,
                    Fixtures.ENGINE.openTarget(ready.target(folder)).model(),
                    tag.equals(Example.CHECK)));
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (Registered<Sampler> sampler : catalog.all(Sampler.class)) {
      Descriptor descriptor = sampler.service().descriptor();
      List<Pair> plain = suited(Spec.parse(descriptor.id()), examples).toList();
      assertThat(plain).as("examples that suit %s", descriptor.id()).isNotEmpty();
      pairs.addAll(plain);
      variants(descriptor)
          .filter(variant -> !variant.toString().equals(FILTERING))
          .forEach(variant -> suited(variant, examples).limit(1).forEach(pairs::add));
    }
    return pairs;
  }

  private static Stream<Pair> suited(Spec sampler, Map<String, Pair> examples) {
    return examples.values().stream()
        .filter(example -> Fixtures.ENGINE.catalog().objection(sampler, example.model).isEmpty())
        .map(example -> new Pair(sampler, example.target, example.model, example.isEasy));
  }

  private static Stream<Spec> variants(Descriptor descriptor) {
    return descriptor.settings().stream()
        .flatMap(
            setting ->
                (setting.type() == Setting.Type.FLAG ? List.of("true", "false") : setting.choices())
                    .stream()
                        .filter(value -> !setting.defaultText().equals(Optional.of(value)))
                        .map(value -> Spec.parse(descriptor.id()).with(setting.name(), value)));
  }

  Sampler service() {
    return Fixtures.ENGINE.catalog().get(Sampler.class, sampler.id()).service();
  }

  boolean sizesItself() {
    return service().traits(settings()).contains(Trait.SELF_TERMINATING);
  }

  Settings settings() {
    return Settings.of(service().descriptor(), sampler.settings());
  }

  @Override
  public String toString() {
    return sampler + " on " + target;
  }
}
