package org.fermiac.draws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportFilesTest {
  @Test
  void anExportThatFailsLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path old = Files.writeString(folder.resolve("draws.csv"), "old");
    try (ExportFiles files = new ExportFiles();
        Writer out = files.text(old)) {
      out.write("half of the new");
    }
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("draws.csv");
  }

  @Test
  void warnsOfAChainLeftByALargerExport(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("2.txt"), "old");
    try (ExportFiles files = new ExportFiles()) {
      assertThat(
              files.chains(
                  1, number -> folder.resolve(number + ".txt"), (chain, out) -> out.write("new")))
          .singleElement()
          .asString()
          .contains("2.txt");
    }
  }
}
