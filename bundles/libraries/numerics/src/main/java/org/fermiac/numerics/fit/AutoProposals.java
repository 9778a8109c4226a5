package org.fermiac.numerics.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Finding;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;

/**
 * The choices of {@link Proposals}, led by {@code proposal=auto}: uniform over finite states or
 * over a bounded support, and otherwise a Student-t.
 */
public final class AutoProposals {
  private static final String AUTO = "auto";
  private static final Setting<?> USUAL = Proposals.settings()[0];
  private static final Setting<String> FAMILY =
      Setting.choice(
          USUAL.name(),
          "What to draw from. Auto is uniform over finite states or a bounded support, and otherwise a Student-t fitted at the modes.",
          Stream.concat(Stream.of(AUTO), USUAL.choices().stream()).toArray(String[]::new));
  private static final Descriptor RESOLVED =
      Descriptor.of("proposal", "Proposal", "").withSettings(Proposals.settings());

  private AutoProposals() {}

  /** The settings to declare, for {@link Descriptor#withSettings}. */
  public static Setting<?>[] settings() {
    Setting<?>[] settings = Proposals.settings();
    settings[0] = FAMILY;
    return settings;
  }

  /** Whether the user left the proposal to be chosen. */
  public static boolean isAutomatic(Settings settings) {
    return changed(settings).isEmpty();
  }

  /** Why the proposal cannot be made for a problem, as a {@link Sampler#objection}. */
  public static Optional<String> objection(Problem problem, Settings settings) {
    if (!problem.space().isFinite()) {
      return problem.space().isContinuous()
          ? Proposals.objection(problem, resolve(problem, settings))
          : Optional.of("needs coordinates that are all real or all finite");
    }
    return isAutomatic(settings) || changed(settings).equals(Map.of(FAMILY.name(), "uniform"))
        ? Optional.empty()
        : Optional.of("can only propose uniformly over finite states");
  }

  /** Makes the proposal that a chain's settings ask for. Fitting one costs evaluations. */
  public static Proposal of(Context context) {
    return context.space().isFinite()
        ? new AnyState(context.space())
        : Proposals.of(context, resolve(context, context.settings()));
  }

  /** As {@link Proposals#caveat}. */
  public static Optional<Finding> caveat(Context context) {
    return Proposals.caveat(resolve(context, context.settings()));
  }

  private static Settings resolve(Problem problem, Settings settings) {
    Map<String, String> typed = changed(settings);
    if (typed.isEmpty()) {
      Settings box = Settings.of(RESOLVED, Map.of(FAMILY.name(), "uniform"));
      if (Proposals.objection(problem, box).isEmpty()) {
        return box;
      }
    }
    return Settings.of(RESOLVED, typed);
  }

  /** A form may hand back every default, which is no choice of the user's. */
  private static Map<String, String> changed(Settings settings) {
    Map<String, String> effective = settings.effective();
    Map<String, String> changed = new LinkedHashMap<>();
    for (Setting<?> setting : settings()) {
      String text = effective.get(setting.name());
      if (text != null
          && !settings.find(setting).equals(setting.defaultText().map(setting::parse))) {
        changed.put(setting.name(), text);
      }
    }
    return changed;
  }

  private record AnyState(Space space, double logProbability) implements Proposal {
    AnyState(Space space) {
      this(
          space,
          -IntStream.range(0, space.dimension()).mapToDouble(i -> Math.log(space.states(i))).sum());
    }

    @Override
    public double draw(UniformRandomProvider random, double[] point) {
      Arrays.setAll(point, i -> random.nextInt(space.states(i)));
      return logProbability;
    }

    @Override
    public double logDensity(double[] point) {
      return logProbability;
    }

    @Override
    public void fromUnitCube(double[] unit, double[] point) {
      Arrays.setAll(point, i -> Math.min(space.states(i) - 1, (int) (unit[i] * space.states(i))));
    }
  }
}
