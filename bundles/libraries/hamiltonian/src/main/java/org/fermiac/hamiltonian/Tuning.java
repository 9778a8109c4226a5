package org.fermiac.hamiltonian;

import java.util.Optional;
import org.fermiac.core.Context;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.markov.DualAveraging;

/**
 * How a {@link HamiltonianChain} warms up, and the settings by which users choose it.
 *
 * @param adaptation learns the metric; it belongs to one chain
 * @param averaging tunes the step size; it belongs to one chain
 * @param stepSize a step size to use instead of tuning one
 */
public record Tuning(
    MetricAdaptation adaptation, DualAveraging averaging, Optional<Double> stepSize) {
  public static final Setting<String> METRIC =
      Setting.choice(
          "metric",
          "The form of the mass matrix: a scale for each coordinate, every correlation, or none.",
          "diagonal",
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
        adaptation(context.space().dimension(), settings), averaging, settings.find(STEP_SIZE));
  }

  private static MetricAdaptation adaptation(int dimension, Settings settings) {
    String form = settings.get(METRIC);
    if (form.equals("unit")) {
      return (draw, progress, metric) -> MetricAdaptation.Change.NONE;
    }
    return settings.get(ADAPTATION).equals("stan") || form.equals("dense")
        ? new VarianceAdaptation(dimension, form.equals("dense"))
        : new FisherAdaptation(dimension);
  }
}
