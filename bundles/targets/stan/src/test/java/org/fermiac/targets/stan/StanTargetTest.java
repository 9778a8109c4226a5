package org.fermiac.targets.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StanTargetTest {
  private final StanTarget target = new StanTarget();

  private static Path resource(String name, Path folder) throws IOException {
    try (InputStream in = StanTarget.class.getResourceAsStream(name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  @Test
  void theExampleOpensFromItsTableWithNormalisedPriors(@TempDir Path folder) throws IOException {
    Model model =
        target.open(
            Settings.of(
                target.descriptor(),
                Map.of(
                    "program",
                    resource("germination.stan", folder).toString(),
                    "data",
                    resource("germination.csv", folder).toString())));
    assertThat(model.space().dimension()).isEqualTo(3 + 12);
    assertThat(model.variables().list())
        .extracting(Variable::name)
        .contains("spread", "tray[12]", "gain");
    assertThat(model.findings())
        .extracting(Finding::message)
        .anyMatch(message -> message.contains("taken to be 12"));
    assertThat(model.evidenceCaveats()).isEmpty();
  }

  @Test
  void asksForDataThatWasNotGiven(@TempDir Path folder) throws IOException {
    Settings settings =
        Settings.of(
            target.descriptor(),
            Map.of("program", resource("germination.stan", folder).toString()));
    assertThatThrownBy(() -> target.open(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("germination.stan, line 3", "--data");
  }
}
