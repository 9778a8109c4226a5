package org.fermiac.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fermiac.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String ROWS =
      """
      <row r="1"><c r="A1" t="inlineStr"><is><t>A title</t></is></c></row>
      <row r="3"><c r="A3" t="s"><v>0</v></c><c r="B3" t="s"><v>1</v></c></row>
      <row r="4"><c r="A4"><f>1/10</f><v>0.10000000000000001</v></c><c r="B4" t="b"><v>1</v></c></row>
      <row r="6"><c r="A6"><v>-2E-3</v></c></row>
      """;

  @TempDir Path folder;

  @Test
  void readsSavedValuesAndNamesRowsAsTheSheetNumbersThem() throws IOException {
    Table table = Table.read(workbook(ROWS));
    assertThat(table.names()).containsExactly("a, \"b\"", "flag");
    assertThat(table.columns().get(0).numbers()).containsExactly(0.1, -0.002);
    assertThat(table.column("flag").levels()).containsExactly("true");
    assertThat(table.error(1, "")).hasMessageContaining("line 6");
  }

  @Test
  void refusesAWorkbookThatUnpacksOutOfAllProportion() throws IOException {
    Path file = workbook(ROWS + " ".repeat(30 << 20));
    assertThatThrownBy(() -> Table.read(file)).hasMessageContaining("unpacks to more than");
  }

  @Test
  void aMutatedSheetGivesATableOrAClearError() throws IOException {
    Random random = new Random(8);
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder rows = new StringBuilder(ROWS);
      int at = random.nextInt(rows.length());
      rows.replace(
          at, at + random.nextInt(3), List.of("", "9", "99999999", "Z", "<", "\"").get(trial % 6));
      try {
        assertThat(Table.read(workbook(rows.toString())).size()).isPositive();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("data.xlsx");
      }
    }
  }

  private Path workbook(String rows) throws IOException {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                + type
                + "sheet.main+xml'/>"
                + "<Override PartName='/xl/sharedStrings.xml' ContentType='"
                + type
                + "sharedStrings+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + RELATIONSHIPS
                + "'><sheets><sheet name='Data' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml' Type='"
                + RELATIONSHIPS
                + "/worksheet'/></Relationships>",
            "xl/sharedStrings.xml",
            "<sst><si><t>a, \"b\"</t></si><si><t>flag</t></si></sst>",
            "xl/worksheets/sheet1.xml",
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    Path file = folder.resolve("data.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
