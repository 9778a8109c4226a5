package org.example.barker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BarkerTest {
  @Test
  void passesFermiacsCheck(@TempDir Path dropins) throws Exception {
    // Maven runs tests before it makes the jar, so the test makes its own.
    String jar = dropins.resolve("sampler.jar").toString();
    String manifest = "target/classes/META-INF/MANIFEST.MF";
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cfm", jar, manifest, "-C", "target/classes", ".");

    String script = File.separatorChar == '\\' ? "fermiac.cmd" : "fermiac";
    String fermiac = Path.of(System.getProperty("fermiac.home"), "bin", script).toString();
    Process check =
        new ProcessBuilder(fermiac, "check", "barker", "--seed=1", "--dropins=" + dropins)
            .redirectErrorStream(true)
            .start();
    String report = new String(check.getInputStream().readAllBytes(), UTF_8);

    assertEquals(0, check.waitFor(), report);
  }
}
