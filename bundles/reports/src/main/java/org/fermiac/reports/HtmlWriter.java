package org.fermiac.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.fermiac.plots.FigureFormat;
import org.fermiac.tables.TableFormat;
import org.fermiac.ui.Figure;

/** Writes a report as one page that needs no other file, and runs no script. */
final class HtmlWriter {
  /** A table with more columns than this is set as several, each with the first column. */
  private static final int MOST_COLUMNS = 7;

  private HtmlWriter() {}

  static byte[] write(Document document) {
    StringBuilder page =
        new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
            .append(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n")
            .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
            .append("<title>")
            .append(escape(document.title()))
            .append("</title>\n<style>\n")
            .append(style())
            .append("</style>\n</head>\n<body>\n");
    for (Block block : document.blocks()) {
      if (block instanceof Block.Text text) {
        page.append(text(text));
      } else if (block instanceof Block.Chart chart) {
        Figure figure = chart.figure().get();
        page.append("<figure>")
            .append(
                new String(
                    FigureFormat.SVG.render(
                        figure, Block.Chart.WIDTH, Block.Chart.heightOf(figure)),
                    StandardCharsets.UTF_8))
            .append("<figcaption>")
            .append(escape(chart.caption()))
            .append("</figcaption></figure>\n");
      } else if (block instanceof Block.Grid table) {
        for (List<List<String>> part : table.inParts(MOST_COLUMNS)) {
          page.append("<div class=\"table\">")
              .append(TableFormat.HTML.table(part.get(0), part.subList(1, part.size())))
              .append("</div>\n");
        }
      }
    }
    return page.append("</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String text(Block.Text block) {
    String text = escape(block.text());
    return switch (block.style()) {
      case TITLE -> "<h1>" + text + "</h1>\n";
      case HEADING -> "<h2>" + text + "</h2>\n";
      case VERDICT -> "<p class=\"verdict\">" + text + "</p>\n";
      case PLAIN -> "<p>" + text + "</p>\n";
      case NOTE -> "<p class=\"note\">" + text + "</p>\n";
      case CODE -> "<pre>" + text + "</pre>\n";
    };
  }

  private static String escape(String text) {
    return TableFormat.HTML.escape(text);
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
