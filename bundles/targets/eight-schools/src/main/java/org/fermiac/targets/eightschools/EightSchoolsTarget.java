package org.fermiac.targets.eightschools;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.osgi.service.component.annotations.Component;

/** Rubin's hierarchical model of coaching effects. */
@Component
@ServiceProvider(Target.class)
public final class EightSchoolsTarget implements Target {
  private static final Setting<Boolean> CENTRED =
      Setting.flag(
              "centred",
              "Whether samplers move the effects themselves, which makes a funnel, rather than their standard scores.")
          .orElse(false);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "eight-schools",
            "Eight schools",
            "Effects theta ~ Normal(mu, tau) measured with known errors, with mu ~ Normal(0, 5) and tau ~ half-Cauchy(0, 5).")
        .withPaper(
            "Rubin (1981). Estimation in parallel randomized experiments. Journal of Educational Statistics 6.")
        .withSettings(CENTRED)
        .withRank(70);
  }

  @Override
  public Model open(Settings settings) {
    return new EightSchools(settings.get(CENTRED));
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of(
                "Eight schools, centred",
                "Divergences gather at small tau. Turn centred off, and they go.")
            .withSettings("centred=true")
            .withSamplers("nuts", "slice", "nested")
            .withTags(Example.WELCOME, Example.BENCHMARK)
            .withRank(50),
        Example.of(
                "Eight schools, non-centred",
                "The same posterior, in coordinates that suit samplers.")
            .withSamplers("nuts", "smc", "advi")
            .withTags(Example.BENCHMARK));
  }
}
