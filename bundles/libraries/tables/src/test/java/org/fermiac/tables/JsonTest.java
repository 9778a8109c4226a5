package org.fermiac.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fermiac.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @Test
  void readsWhatPowerShellAndPythonWrite(@TempDir Path folder) throws IOException {
    byte[] bytes =
        "{\"é\": [NaN, -Infinity, 1e+06],\r\n}".getBytes(Charset.forName("x-UTF-16LE-BOM"));
    assertThat(Json.read(Files.write(folder.resolve("data.json"), bytes)).get("é"))
        .map(JsonNode::doubleValue)
        .containsExactly(Double.NaN, Double.NEGATIVE_INFINITY, 1e6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{/\"a\": 1/\"b\": 2} | line 3, column 1",
        "{\"a\": 1,/\"a\": 2} | Duplicate field 'a'",
        "{\"a\": [1,/2 | ends too early",
        "{}/{} | line 2, column 1",
        "/ | is empty"
      })
  void saysWhereAndWhatIsWrong(String lines, String message) {
    assertThatThrownBy(() -> Json.parse(lines.replace('/', '\n'), "data.json"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("data.json", message)
        .hasMessageNotContaining("`");
  }

  @Test
  void refusesNestingPastTheLimit() {
    assertThatThrownBy(() -> Json.parse("[".repeat(100_000), "data.json"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nesting depth")
        .hasMessageNotContaining("`");
  }

  @Test
  void textHasPlainLineEndsAndSurvivesAStrayByte() {
    byte[] bytes = "é\r\n?\rñ".getBytes(UTF_8);
    bytes[4] = (byte) 0xe8;
    assertThat(TextFiles.decode(bytes, "model.stan")).isEqualTo("é\nè\nñ");
  }
}
