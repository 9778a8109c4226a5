package org.fermiac.targets.statespace;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.osgi.service.component.annotations.Component;

/** Returns whose log variance follows an autoregression. */
@Component
@ServiceProvider(Target.class)
public final class StochasticVolatilityTarget implements Target {
  private static final Setting<Path> DATA =
      Setting.file(Setting.DATA, "A table of returns with their mean removed.").required();
  private static final Setting<Double> MU =
      Parameter.MU.setting(" Unless given, mu ~ Normal(0, 10).");
  private static final Setting<Double> PHI =
      Parameter.PHI.setting(" Unless given, atanh(phi) ~ Normal(1.2, 0.8).");
  private static final Setting<Double> SIGMA =
      Parameter.SIGMA.setting(" Unless given, log(sigma) ~ Normal(−1, 1).");

  /** So many returns in a row are almost never all positive. */
  private static final int SUSPICIOUS_RUN = 20;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "stochastic-volatility",
            "Stochastic volatility",
            "Returns of mean zero whose log variance h[t] is a stationary autoregression.")
        .withPaper(
            "Kim, Shephard and Chib (1998). Stochastic volatility: likelihood inference and comparison with ARCH models. Review of Economic Studies 65.")
        .withSettings(DATA, Series.COLUMN, MU, PHI, SIGMA)
        .withRank(45);
  }

  @Override
  public Model open(Settings settings) {
    Series series = Series.read(settings.get(DATA), settings);
    if (series.present().allMatch(y -> y == 0)) {
      throw new InputException(
          "stochastic-volatility: every return is 0, so there is no volatility to estimate.");
    }
    if (series.present().count() >= SUSPICIOUS_RUN && series.present().allMatch(y -> y > 0)) {
      series =
          series.with(
              Finding.warning(
                  "Every observation is positive, as prices are. This model is for returns: take differences of the logarithms first."));
    }
    Map<Parameter, Double> fixed = new HashMap<>();
    settings.find(MU).ifPresent(value -> fixed.put(Parameter.MU, value));
    settings.find(PHI).ifPresent(value -> fixed.put(Parameter.PHI, value));
    settings.find(SIGMA).ifPresent(value -> fixed.put(Parameter.SIGMA, value));
    return new HiddenModel(
        new HiddenProcess(series, new Observation.Volatile(), fixed), "h", Optional::empty);
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of(
                "Stochastic volatility",
                "120 returns simulated with mu = −1, phi = 0.9 and sigma = 0.5.")
            .withFile(
                Setting.DATA,
                Objects.requireNonNull(StochasticVolatilityTarget.class.getResource("returns.csv")))
            .withSamplers("nuts", "particle-metropolis"));
  }
}
