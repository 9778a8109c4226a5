package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.fermiac.check.Check;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.Trait;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.Registered;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every exact built-in sampler passes the check on 20 seeds. {@code -Dfermiac.sampler=ID} picks
 * one.
 */
@Tag("slow")
class BuiltInCheckTest {
  private static final Catalog CATALOG = Fixtures.ENGINE.catalog();

  static Stream<String> exactSamplers() {
    return CATALOG.all(Sampler.class).stream()
        .map(Registered::service)
        .filter(BuiltInCheckTest::isExact)
        .map(sampler -> sampler.descriptor().id())
        .filter(id -> System.getProperty("fermiac.sampler", id).equals(id));
  }

  private static boolean isExact(Sampler sampler) {
    Settings defaults = Settings.of(sampler.descriptor(), "");
    return sampler.kind(defaults) != OutputKind.APPROXIMATION
        && !sampler.traits(defaults).contains(Trait.APPROXIMATE);
  }

  @ParameterizedTest
  @MethodSource("exactSamplers")
  void passesOnEverySeed(String id) {
    Sampler sampler = CATALOG.get(Sampler.class, id).service();
    Check check =
        Check.of(
            sampler,
            Settings.of(sampler.descriptor(), ""),
            CATALOG.all(Target.class).stream().map(Registered::service).toList());
    for (int seed = 1; seed <= 20; seed++) {
      assertThat(check.withSeed(seed).run(result -> {}).tests())
          .as("%s with seed %d", id, seed)
          .filteredOn(result -> !result.passed())
          .isEmpty();
    }
  }
}
