package org.fermiac.interchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import org.fermiac.core.InputException;
import org.fermiac.engine.Engine;
import org.fermiac.tables.DataColumn;
import org.fermiac.tables.Json;
import org.fermiac.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, reading it gives a result or an error that names the file. */
class MutatedInputTest {
  private static final int TRIALS = Integer.getInteger("fermiac.mutations", 150);
  private static final List<String> PIECES =
      List.of(
          "\"",
          "\n",
          "\r",
          ",",
          ";",
          "\t",
          " ",
          "#",
          "-",
          ".",
          "e",
          "[",
          "]",
          "{",
          "\0",
          "\uFEFF",
          "é",
          "%",
          "=",
          "NA",
          "inf",
          "0",
          "1",
          "99999999999",
          "1e999",
          "chain",
          "draw",
          "walker",
          "__",
          ".log_weight",
          "\n\n",
          "```");
  private static final Map<String, List<String>> DRAWS =
      Map.of(
          "plain", List.of("chain,draw,x,s\n1,1,0.5,a\n1,2,-1e-3,\"b\"\n2,1,NA,a\n2,2,7,b\n"),
          "ensemble", List.of("draw,walker,x\n1,1,0.5\n1,2,3\n2,1,4\n2,2,7\n"),
          "spreadsheet",
              List.of(
                  "Title;\r\n;\r\ndurée;y\r\n1,5;2\r\n1.234,5;-3\r\n;\r\n",
                  "\"y\" \"durée\"\n\"1\" 2 3\n\"2\" 4 5\n"),
          "cmdstan",
              List.of(
                  """
                  # stan_version_major = 2
                  # num_samples = 2
                  # num_warmup = 2
                  # save_warmup = true
                  # thin = 2
                  # max_depth = 3
                  # Column a stands for a%28
                  lp__,treedepth__,b.1.2,a
                  -1,2,3,4
                  # Adaptation terminated
                  -2,3,4,5
                  -3,1,5,6
                  """),
          "beast", List.of("# BEAST\nstate\ta\ta\t\n0\t1,5\t2\t\n1000\t2,5\t3\t\n2000\t3,5\t4\t\n"),
          "mrbayes", List.of("[ID: 93]\nGen\tLnL\tpi(A)\n1\t-8.3e+04\t0.25\n500\t-6.7e+04\t0.27\n"),
          "coda", List.of("a 1 2\nb[1] 3 4\n", "1\t6.6\n2\t6.7E-01\n1\t4\n2\t3\n"));

  private final Random random = new Random(11);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"plain", "ensemble", "spreadsheet", "cmdstan", "beast", "mrbayes", "coda"})
  void filesOfDraws(String format) throws IOException {
    Engine engine = Engine.ofClassPath();
    exercise(
        Objects.requireNonNull(DRAWS.get(format)),
        files -> assertThat(engine.open(files).draws().variables()).isNotEmpty());
  }

  @Test
  void dataFiles() throws IOException {
    exercise(
        List.of(
            "A title\n\n\"\",x,\"a, b\"\n\"1\",1.5,yes\n\"2\",\"1,234\",\"two\nlines\"\n\"3\",3,no\n"),
        files -> {
          Table table = Table.read(files.get(0));
          for (DataColumn column : table.columns()) {
            assertThat(column.isNumeric() ? column.numbers().length : column.levels().size())
                .isBetween(1, table.size());
          }
        });
  }

  @Test
  void json() throws IOException {
    exercise(
        List.of("{\"N\": 2, \"y\": [[1.5e3, NaN], [-0, \"é\\n\"]], \"z\": {\"a\": null}}"),
        files -> assertThat(Json.read(files.get(0)).isMissingNode()).isFalse());
  }

  private void exercise(List<String> texts, Consumer<List<Path>> reader) throws IOException {
    int read = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Path> files = new ArrayList<>();
      for (String text : texts) {
        byte[] bytes = files.size() == trial % texts.size() ? mutated(text) : text.getBytes(UTF_8);
        files.add(Files.write(folder.resolve("input" + files.size()), bytes));
      }
      try {
        reader.accept(files);
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("input").hasMessageNotContaining("Exception");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(
            "Failed on " + Arrays.toString(Files.readAllBytes(files.get(trial % texts.size()))), e);
      }
    }
    assertThat(read)
        .as("mutants that were read: both outcomes must occur")
        .isStrictlyBetween(0, TRIALS);
  }

  private byte[] mutated(String original) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 2 -> text.delete(from, to);
        default ->
            text.replace(
                from,
                Math.min(to, from + random.nextInt(3)),
                PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    byte[] bytes =
        text.toString().getBytes(random.nextInt(8) == 0 ? Charset.forName("UTF-16") : UTF_8);
    if (bytes.length > 0 && random.nextInt(5) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
