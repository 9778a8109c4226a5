package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @Test
  void aDroppedInSamplerWithASlightBiasFails(@TempDir Path home) throws IOException {
    Product product = new Product(home);
    String tempered = Strangers.sampler("warm", "Warm").replace("< logRatio", "< 0.95 * logRatio");
    Jar.compile(home, tempered)
        .provider(Strangers.CLASS)
        .saveAs(product.dropins().resolve("warm.jar"));

    JsonNode report = product.run("check", "warm", "--seed=1", "--json").exits(1).json();

    assertThat(report.get("passed").asBoolean()).isFalse();
    assertThat(report.get("tests"))
        .anySatisfy(
            test -> {
              assertThat(test.get("name").asText()).isEqualTo("invariance");
              assertThat(test.get("passed").asBoolean()).isFalse();
              assertThat(test.get("target").asText()).startsWith("gaussian");
              assertThat(test.get("message").asText()).contains("instead of", "Common causes");
            });
  }
}
