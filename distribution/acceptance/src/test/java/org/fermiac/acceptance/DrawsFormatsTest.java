package org.fermiac.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats as bundles, where services and embedded libraries are wired differently. */
class DrawsFormatsTest {
  @ParameterizedTest
  @ValueSource(strings = {"Sample", "Gen"})
  void aTraceLogsCounterIsNoVariable(String counter, @TempDir Path home) throws IOException {
    Files.writeString(home.resolve("trace.log"), counter + "\trate\n0\t1.5\n10\t2.5\n20\t5\n");
    JsonNode variables = new Product(home).json("summary", "trace.log").get("variables");
    assertThat(variables).hasSize(1);
    assertThat(variables.get(0).get("mean").asDouble()).isEqualTo(3);
  }

  @Test
  void exportsToNetCdfWithoutAWordFromTheEmbeddedLibraries(@TempDir Path home) {
    Product product = new Product(home);
    product.json("run", "gaussian", "--sampler", "exact", "--draws", 10, "--out", "run");
    assertThat(product.run("export", "run", "--format", "arviz", "--to", "run.nc").exits(0).err())
        .doesNotContain("SLF4J");
    assertThat(home.resolve("run.nc")).content(ISO_8859_1).contains("HDF", "posterior");
  }
}
