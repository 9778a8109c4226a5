package org.fermiac.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Model;
import org.fermiac.core.Sampler;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.engine.chain.ChainPlan;
import org.fermiac.engine.chain.Suitability;
import org.junit.jupiter.api.Test;

/** What is asked of every general-purpose Markov-chain sampler. A sampler's tests extend this. */
public abstract class MarkovSamplerTests {
  private final Sampler sampler;
  private final int steps;
  private final List<String> variants;

  /**
   * Names what to test.
   *
   * @param steps enough for a few hundred effective draws from four chains
   * @param variants settings that take different paths through the code, the usual ones first
   */
  protected MarkovSamplerTests(Sampler sampler, int steps, String... variants) {
    this.sampler = sampler;
    this.steps = steps;
    this.variants = List.of(variants);
  }

  protected final Trial trial(String settings, Model model) {
    return Trial.of(sampler, settings, model, steps);
  }

  protected final ChainDriver driver(String settings, Model model, int warmup) {
    return new ChainDriver(
        model,
        sampler,
        Settings.of(sampler.descriptor(), settings),
        ChainPlan.of(1, 0, warmup, steps));
  }

  @Test
  protected void findsABadlyScaledTargetFarFromItsStart() {
    trial(variants.get(0), Models.badlyScaled()).assertMoments(Models.badlyScaled());
  }

  @Test
  protected void everyVariantMatchesASkewedTarget() {
    for (String variant : variants) {
      trial(variant, Models.skewed(2)).assertMoments(Models.skewed(2));
    }
  }

  @Test
  protected void keepsOutOfWhereTheDensityIsNaN() {
    trial(variants.get(0), Models.halfNaN()).assertMoments(Models.halfNaN());
  }

  @Test
  protected void runsOrDeclinesATargetWithNoCoordinates() {
    Settings settings = Settings.of(sampler.descriptor(), "");
    if (Suitability.objection(sampler, settings, Models.standard(0)).isEmpty()) {
      assertThat(Trial.run(driver("", Models.standard(0), 200), 210, new Recording(false)).draws)
          .hasSizeGreaterThanOrEqualTo(210);
    }
  }

  @Test
  protected void saysThatAFlatTargetIsImproper() {
    assertThatThrownBy(() -> trial(variants.get(0), Models.improper()))
        .isInstanceOf(SamplingException.class)
        .hasMessageContaining("improper");
  }

  @Test
  protected void resumesToTheSameBitsFromAnyPartOfWarmupWhetherWatchedOrNot() {
    for (String variant : variants) {
      for (int pause : new int[] {7, 95, 180, 205}) {
        ChainDriver original = driver(variant, Models.badlyScaled(), 200);
        Trial.run(original, pause, new Recording(false));
        ChainDriver resumed = driver(variant, Models.badlyScaled(), 200);
        resumed.restore(original.save());
        Recording watched = Trial.run(resumed, 210 - pause, new Recording(true));
        Recording unwatched = Trial.run(original, 210 - pause, new Recording(false));
        assertThat(Arrays.deepEquals(watched.draws.toArray(), unwatched.draws.toArray()))
            .as("%s paused at %d", variant, pause)
            .isTrue();
        assertThat(watched.events).isNotEmpty();
        assertThat(unwatched.events).isEmpty();
      }
    }
  }

  @Test
  protected void allocatesNothingInAStep() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String variant : variants) {
      ChainDriver driver = driver(variant, Models.standard(3), 200);
      Trial.run(driver, 250, Silence.OUTPUT);
      long before = threads.getCurrentThreadAllocatedBytes();
      Trial.run(driver, 500, Silence.OUTPUT);
      // The least object is 16 bytes, so one in each step would be 8,000.
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).as(variant).isLessThan(4000);
    }
  }
}
