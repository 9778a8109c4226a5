package org.fermiac.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableReaderTest {
  @TempDir Path folder;

  @Test
  void aFileCutAtAnyByteGivesItsWholeRowsAndNoOthers() throws IOException {
    String header = "# run\r\na,b,c\r\n1,2,3\r\n";
    String body = "-1.5e-3,\"4\",inf\r\n# note\r\n7,8,-9e+2\r\n";
    for (int cut = 0; cut <= body.length(); cut++) {
      String text = header + body.substring(0, cut);
      long whole =
          text.lines().filter(line -> line.matches("[^#a]*,.*,(3|inf|-9|-9e\\+2)")).count();
      try (TableReader rows = TableReader.open(file(text))) {
        int count = 0;
        for (; rows.next(); count++) {
          assertThat(rows.number(2)).isIn(3.0, Double.POSITIVE_INFINITY, -9.0, -900.0);
        }
        assertThat(count).as(text).isEqualTo(whole);
      }
    }
  }

  @Test
  void handsOverEachCommentBeforeTheRowBelowIt() throws IOException {
    List<String> seen = new ArrayList<>();
    try (TableReader rows =
        TableReader.open(file("# top\nx,y\n1,2\n#middle\n3,4\n# end"), seen::add)) {
      while (rows.next()) {
        seen.add(rows.text(0));
      }
    }
    assertThat(seen).containsExactly("# top", "1", "#middle", "3", "# end");
  }

  @Test
  void countsLinesAcrossRefillsOfItsBuffer() throws IOException {
    try (TableReader rows =
        TableReader.open(file("n,t\r\n" + "1,\"a\r\nbcd\"\r\n2,ef\r\n".repeat(20_000)))) {
      long line = 2;
      while (rows.next()) {
        assertThat(rows.line()).isEqualTo(line);
        line += rows.text(1).lines().count();
      }
      assertThat(line).isEqualTo(60_002);
    }
  }

  @Test
  void readsAHundredThousandColumns() throws IOException {
    String header =
        IntStream.range(0, 100_000).mapToObj(i -> "x" + i).collect(Collectors.joining(","));
    try (TableReader rows =
        TableReader.open(file(header + "\n" + "0.25,".repeat(99_999) + "7\n"))) {
      assertThat(rows.names()).hasSize(100_000);
      assertThat(rows.next()).isTrue();
      assertThat(rows.number(99_999)).isEqualTo(7);
    }
  }

  @Test
  void refusesWhatIsPastItsLimits() throws IOException {
    Path wide = file("\t".repeat(Limits.COLUMNS) + "x\n");
    assertThatThrownBy(() -> TableReader.open(wide))
        .hasMessageContaining("more than 1000000 columns");
    Path endless = file("x".repeat(Limits.LINE_BYTES + 1));
    assertThatThrownBy(() -> TableReader.open(endless))
        .hasMessageContaining("line 1: the line is longer");
  }

  @Test
  void saysWhatAFileIsWhenItIsNotText() throws IOException {
    Path packed = Files.write(folder.resolve("draws.csv"), new byte[] {0x1f, (byte) 0x8b, 8, 0});
    assertThatThrownBy(() -> TableReader.open(packed)).hasMessageContaining("gzip");
    assertThatThrownBy(() -> TableReader.open(folder)).hasMessageContaining("is a folder");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("draws.csv"), text);
  }
}
