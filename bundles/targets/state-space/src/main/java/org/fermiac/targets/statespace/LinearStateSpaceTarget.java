package org.fermiac.targets.statespace;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.osgi.service.component.annotations.Component;

/** An autoregression seen in Gaussian noise, for which the Kalman filter gives the answers. */
@Component
@ServiceProvider(Target.class)
public final class LinearStateSpaceTarget implements Target {
  private static final Setting<Path> DATA =
      Setting.file(
          Setting.DATA,
          "A table of observations. Without one, a fixed series is simulated from the settings.");
  private static final Setting<Integer> STEPS =
      Setting.integer("steps", "The length of the simulated series.")
          .atLeast(1)
          .atMost(100_000)
          .orElse(50);
  private static final Setting<Double> MU = Parameter.MU.setting("").orElse(0.0);
  private static final Setting<Double> PHI = Parameter.PHI.setting("").orElse(0.9);
  private static final Setting<Double> SIGMA = Parameter.SIGMA.setting("").orElse(0.5);
  private static final Setting<Double> NOISE =
      Setting.real("noise", "The standard deviation of an observation given its state.")
          .atLeast(1e-50)
          .atMost(1e50)
          .orElse(1.0);
  private static final Setting<String> UNKNOWN =
      Setting.choice(
          "unknown",
          "A parameter to infer. The priors are mu ~ Normal(0, 10), atanh(phi) ~ Normal(1.2, 0.8) and log(sigma) ~ Normal(−1, 1).",
          "none",
          "mu",
          "phi",
          "sigma");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "linear-state-space",
            "Linear Gaussian state space",
            "A stationary autoregression x[t], observed in Gaussian noise.")
        .withPaper(
            "Kalman (1960). A new approach to linear filtering and prediction problems. Journal of Basic Engineering 82.")
        .withSettings(DATA, Series.COLUMN, STEPS, MU, PHI, SIGMA, NOISE, UNKNOWN)
        .withRank(45);
  }

  @Override
  public Model open(Settings settings) {
    if (settings.isGiven(DATA) ? settings.isGiven(STEPS) : settings.isGiven(Series.COLUMN)) {
      throw new InputException(
          "linear-state-space: give either steps, to simulate a series, or --data FILE and its column.");
    }
    Autoregression dynamics =
        new Autoregression(settings.get(MU), settings.get(PHI), settings.get(SIGMA));
    double noise = settings.get(NOISE);
    Series series =
        settings
            .find(DATA)
            .map(file -> Series.read(file, settings))
            .orElseGet(() -> simulate(dynamics, noise, settings.get(STEPS)));
    Map<Parameter, Double> fixed =
        new HashMap<>(
            Map.of(
                Parameter.MU,
                dynamics.mu(),
                Parameter.PHI,
                dynamics.phi(),
                Parameter.SIGMA,
                dynamics.sigma()));
    fixed.keySet().removeIf(parameter -> parameter.label().equals(settings.get(UNKNOWN)));
    HiddenProcess process = new HiddenProcess(series, new Observation.Noisy(noise), fixed);
    return new HiddenModel(process, "x", () -> Optional.of(new KalmanAnswers(process, noise)));
  }

  /** Random's algorithm is fixed by its specification, so the series is the same on every JDK. */
  private static Series simulate(Autoregression dynamics, double noise, int steps) {
    Random random = new Random(1960);
    double[] values = new double[steps];
    double state = dynamics.mu();
    for (int t = 0; t < steps; t++) {
      state = dynamics.expected(state) + dynamics.sd(t) * random.nextGaussian();
      values[t] = state + noise * random.nextGaussian();
    }
    return new Series(values, List.of());
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of(
                "Tracking a hidden state",
                "Particle filters beside the Kalman smoother's exact answer.")
            .withSamplers("particle-filter", "particle-filter:method=auxiliary", "nuts")
            .withTags(Example.WELCOME, Example.BENCHMARK)
            .withRank(30),
        Example.of("A short hidden series", "Three states, known exactly.")
            .withSettings("steps=3")
            .withTags(Example.CHECK),
        Example.of(
                "A hidden series of unknown mean", "Three states and one parameter, known exactly.")
            .withSettings("steps=3,unknown=mu")
            .withSamplers("particle-metropolis", "nuts")
            .withTags(Example.CHECK));
  }
}
