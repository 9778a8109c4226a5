package org.fermiac.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "CSV ¦ =SUM(A1) ¦ '=SUM(A1)",
        "CSV ¦ -x[1] ¦ '-x[1]",
        "CSV ¦ -1.5e-3 ¦ -1.5e-3",
        "CSV ¦ b[1,\"a\"] ¦ \"b[1,\"\"a\"\"]\"",
        "TSV ¦ @cell ¦ '@cell",
        "MARKDOWN ¦ a|b_[1]<i> ¦ a\\|b\\_\\[1\\]\\<i\\>",
        "LATEX ¦ 5%_a&\\b ¦ 5\\%\\_a\\&\\textbackslash{}b",
        "HTML ¦ <b a='1'>& ¦ &lt;b a=&#39;1&#39;&gt;&amp;"
      })
  void textStaysText(TableFormat format, String text, String escaped) {
    assertThat(format.escape(text)).isEqualTo(escaped);
  }

  @Test
  void figuresAreAlignedToTheRight() {
    List<String> header = List.of("name", "mean");
    List<List<String>> rows = List.of(List.of("mu", "-1.5"));
    assertThat(TableFormat.MARKDOWN.table(header, rows))
        .isEqualTo("| name | mean |\n| --- | ---: |\n| mu | -1.5 |\n");
    assertThat(TableFormat.LATEX.table(header, rows))
        .startsWith("\\begin{tabular}{lr}")
        .contains("mu & -1.5 \\\\\n");
  }
}
