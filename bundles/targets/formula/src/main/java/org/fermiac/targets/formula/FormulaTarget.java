package org.fermiac.targets.formula;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.stan.StanProgram;
import org.osgi.service.component.annotations.Component;

/** A log density typed as one Stan expression. */
@Component
@ServiceProvider(Target.class)
public final class FormulaTarget implements Target {
  private static final Setting<String> LOG_DENSITY =
      Setting.text(
              "log-density",
              "A Stan expression in which every name is a variable, such as -(x^2 + y^2) / 2.")
          .required();
  private static final Setting<Integer> DIMENSION =
      Setting.integer(
              "dimension", "The length of the vectors, for a formula such as -dot_self(x) / 2.")
          .atLeast(1)
          .atMost(1_000_000);
  private static final Setting<Map<String, String>> LOWER =
      Setting.assignments("lower", "Lower bounds of variables, such as [x=0].");
  private static final Setting<Map<String, String>> UPPER =
      Setting.assignments("upper", "Upper bounds of variables.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "formula",
              "Formula",
              "A log density that you type, with its gradient worked out for you.")
          .withSettings(LOG_DENSITY, DIMENSION, LOWER, UPPER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Model open(Settings settings) {
    OptionalInt length =
        settings.find(DIMENSION).map(OptionalInt::of).orElseGet(OptionalInt::empty);
    return StanProgram.formula(
            settings.get(LOG_DENSITY),
            length,
            settings.find(LOWER).orElse(Map.of()),
            settings.find(UPPER).orElse(Map.of()))
        .model(Optional.empty(), settings);
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of(
                "Type a density",
                "A ring that is heavier on one side. Change the formula, and run it again.")
            .withSettings("log-density=-8 * (hypot(x, y) - 2)^2 + x / 2")
            .withSamplers("nuts", "slice")
            .withTags(Example.WELCOME));
  }
}
