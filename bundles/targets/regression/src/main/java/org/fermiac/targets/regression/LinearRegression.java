package org.fermiac.targets.regression;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.osgi.service.component.annotations.Component;

/** Linear regression with the normal-inverse-gamma prior, for which every answer is exact. */
@Component
@ServiceProvider(Target.class)
public final class LinearRegression implements Target {
  private static final Setting<Double> PRIOR_SD =
      Setting.real("prior-sd", "Each coefficient's prior is Normal(0, prior-sd × sigma).")
          .atLeast(1e-100)
          .atMost(1e100)
          .orElse(10.0);
  private static final Setting<Double> PRIOR_SHAPE =
      Setting.real("prior-shape", "The shape of the inverse-gamma prior on sigma².")
          .above(0)
          .orElse(1.0);
  private static final Setting<Double> PRIOR_SCALE =
      Setting.real("prior-scale", "The scale of the inverse-gamma prior on sigma².")
          .above(0)
          .orElse(1.0);
  private static final Setting<Path> PREDICT =
      Setting.file("predict", "New rows, whose predicted outcomes become y[1], y[2] and so on.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "linear-regression",
            "Linear regression",
            "Explains a column of numbers by the other columns of a table, with exact answers.")
        .withSettings(
            RegressionSettings.OUTCOME,
            RegressionSettings.DATA,
            PRIOR_SD,
            PRIOR_SHAPE,
            PRIOR_SCALE,
            PREDICT,
            RegressionSettings.MISSING,
            RegressionSettings.IGNORE,
            RegressionSettings.CATEGORICAL)
        .withRank(60);
  }

  @Override
  public Model open(Settings settings) {
    Design design =
        new Design(
            settings,
            name ->
                name.equals(LinearModel.SIGMA)
                    || (settings.isGiven(PREDICT) && name.matches("y\\[\\d+]")));
    return new LinearModel(
        design,
        settings.get(PRIOR_SD),
        new NoiseVariance(settings.get(PRIOR_SHAPE), settings.get(PRIOR_SCALE)),
        settings.find(PREDICT).map(design::encode).orElseGet(() -> new double[0][]));
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of("Crop yields", "Linear regression on 40 simulated plots, with exact evidence.")
            .withSettings("outcome=yield")
            .withFile(Setting.DATA, Objects.requireNonNull(getClass().getResource("yields.csv")))
            .withSamplers("gibbs", "nuts", "smc", "nested")
            .withTags(Example.WELCOME, Example.BENCHMARK)
            .withRank(40));
  }
}
