package org.fermiac.hamiltonian;

import java.util.Optional;
import org.fermiac.core.Context;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.markov.DualAveraging;

/**
 * How a {@link HamiltonianChain} warms up, and the settings by which users choose it.
 *
 * @param adaptation learns the metric; it belongs to one chain
 * @param averaging tunes the step size; it belongs to one chain
 * @param stepSize a step size to use instead of tuning one
 * @param rescues whether a chain that is stuck far below the bulk, early in warm-up, is moved
 */
public record Tuning(
    MetricAdaptation adaptation,
    DualAveraging averaging,
    Optional<Double> stepSize,
    boolean rescues) {
  public static final Setting<String> METRIC =
      Setting.choice(
          "metric",
          "The form of the mass matrix: a scale for each coordinate, with corrections in the directions that need them, or with every correlation; or none. Auto is low-rank, or diagonal with adaptation=stan.",
          "auto",
          "diagonal",
          "low-rank",
          "dense",
          "unit");
  public static final Setting<String> ADAPTATION =
      Setting.choice(
          "adaptation",
          "How the metric is learned: from draws and gradients by Fisher divergence, or from the draws' variance as in Stan.",
          "fisher",
          "stan");
  public static final Setting<Double> STEP_SIZE =
      Setting.real(
              "step-size", "A fixed step size, in the metric's units. By default warm-up tunes it.")
          .above(0);

  private static final int MOST_DENSE_DIMENSIONS = 1000;

  /** Declares the acceptance that a sampler aims at. */
  public static Setting<Double> targetAcceptance(double byDefault) {
    return Setting.real(
            "target-acceptance",
            "The mean acceptance probability that warm-up aims at. A higher one takes smaller steps, and diverges less.")
        .above(0)
        .below(1)
        .orElse(byDefault);
  }

  /** Reads {@link #METRIC}, {@link #ADAPTATION} and {@link #STEP_SIZE} from a chain's settings. */
  public static Tuning of(Context context, DualAveraging averaging) {
    Settings settings = context.settings();
    return new Tuning(
        adaptation(context),
        averaging,
        settings.find(STEP_SIZE),
        !followsStan(settings) && !settings.isGiven(STEP_SIZE));
  }

  /** Whether the user asked for Stan's warm-up. */
  public static boolean followsStan(Settings settings) {
    return settings.get(ADAPTATION).equals("stan");
  }

  /**
   * Refuses finite states, and settings that contradict each other, as a {@link Sampler#objection}.
   */
  public static Optional<String> objection(Space space, Settings settings) {
    if (!space.isContinuous()) {
      return Optional.of("needs real coordinates, and this target has finite states");
    }
    if (settings.get(METRIC).equals("dense") && space.dimension() > MOST_DENSE_DIMENSIONS) {
      return Optional.of(
          "cannot learn a dense metric in more than "
              + MOST_DENSE_DIMENSIONS
              + " dimensions, but can with metric=low-rank");
    }
    return followsStan(settings) && settings.get(METRIC).equals("low-rank")
        ? Optional.of("learns a low-rank metric only with adaptation=fisher")
        : Optional.empty();
  }

  private static MetricAdaptation adaptation(Context context) {
    String form = context.settings().get(METRIC);
    if (form.equals("unit")) {
      return (draw, progress, metric) -> MetricAdaptation.Change.NONE;
    }
    if (followsStan(context.settings())) {
      return new VarianceAdaptation(context.space().dimension(), form.equals("dense"));
    }
    return new FisherAdaptation(
        context,
        switch (form) {
          case "diagonal" -> FisherAdaptation.Form.DIAGONAL;
          case "dense" -> FisherAdaptation.Form.DENSE;
          default -> FisherAdaptation.Form.LOW_RANK;
        });
  }
}
