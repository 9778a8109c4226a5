package org.fermiac.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.fermiac.core.Spec;
import org.fermiac.engine.CommandLines;
import org.fermiac.engine.RunRequest;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final RunRequest TARGET = RunRequest.of("funnel:dimension=3");
  private static final Spec HMC = Spec.parse("hmc:steps=20");

  @Test
  void theFormMakesTheSameRequestAsTheCommandLine() {
    Options options =
        new Options(Map.of("chains", "2", "seed", "12345678901", "draws", "50", "budget", "700"));
    assertThat(CommandLines.run(options.runs(TARGET, List.of(HMC)).get(0)))
        .isEqualTo(
            "fermiac run funnel:dimension=3 --sampler hmc:steps=20 --chains 2 --draws 50 --seed 12345678901");
    assertThat(options.comparison(TARGET, List.of(HMC)).commandLine())
        .contains("--budget 700")
        .doesNotContain("--draws");
  }

  @Test
  void aSamplerEnteredTwiceGetsTwoSeeds() {
    assertThat(new Options(Map.of("seed", "1")).runs(TARGET, List.of(HMC, HMC, HMC)))
        .extracting(RunRequest::seed)
        .doesNotHaveDuplicates();
  }

  @Test
  void aFractionalSeedIsRefused() {
    assertThatThrownBy(() -> new Options(Map.of("seed", "1.5")))
        .hasMessageContaining("whole number");
  }
}
