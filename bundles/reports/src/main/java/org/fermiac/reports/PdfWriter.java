package org.fermiac.reports;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.fermiac.plots.FigureFormat;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Theme;
import org.jspecify.annotations.Nullable;

/** Lays a report out on A4 pages. */
final class PdfWriter {
  private static final PDRectangle PAGE = PDRectangle.A4;
  private static final float MARGIN = 50;
  private static final float WIDTH = PAGE.getWidth() - 2 * MARGIN;
  private static final float GAP = 7;
  private static final float PADDING = 3;
  private static final float GUTTER = 8;
  private static final int MOST_COLUMNS = 6;

  /** A heading moves to the next page unless this much of what follows fits under it. */
  private static final float AFTER_HEADING = 110;

  private static final Color SHADE = new Color(0xeef5fb);
  private static final PdfType.Face CELL = new PdfType.Face(8, Theme.LIGHT.ink(), false);
  private static final PdfType.Face HEADER = new PdfType.Face(8, Theme.LIGHT.ink(), true);
  private static final PdfType.Face SMALL = new PdfType.Face(8.5f, Theme.LIGHT.muted(), false);

  private final PDDocument pdf;
  private final PdfType type;
  private PDPageContentStream page;
  private float y;

  private PdfWriter(PDDocument pdf) throws IOException {
    this.pdf = pdf;
    this.type = new PdfType(pdf);
    this.page = open();
  }

  static byte[] write(Document document) throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      pdf.getDocumentInformation().setTitle(document.title());
      PdfWriter writer = new PdfWriter(pdf);
      for (Block block : document.blocks()) {
        if (block instanceof Block.Text text) {
          writer.text(text);
        } else if (block instanceof Block.Chart chart) {
          writer.chart(chart);
        } else if (block instanceof Block.Grid table) {
          for (List<List<String>> part : table.inParts(MOST_COLUMNS)) {
            writer.table(part);
          }
        }
      }
      writer.page.close();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      pdf.save(out);
      return out.toByteArray();
    }
  }

  private PDPageContentStream open() throws IOException {
    PDPage sheet = new PDPage(PAGE);
    pdf.addPage(sheet);
    PDPageContentStream content = new PDPageContentStream(pdf, sheet);
    type.draw(
        content, Integer.toString(pdf.getNumberOfPages()), SMALL, PAGE.getWidth() / 2, MARGIN / 2);
    y = PAGE.getHeight() - MARGIN;
    return content;
  }

  /** Returns whether a new page had to be started. */
  private boolean makeRoom(float height) throws IOException {
    if (y - height >= MARGIN || y == PAGE.getHeight() - MARGIN) {
      return false;
    }
    page.close();
    page = open();
    return true;
  }

  private void text(Block.Text block) throws IOException {
    Color ink = Theme.LIGHT.ink();
    PdfType.Face face =
        switch (block.style()) {
          case TITLE -> new PdfType.Face(17, ink, true);
          case HEADING -> new PdfType.Face(12, ink, true);
          case VERDICT -> new PdfType.Face(10.5f, ink, false);
          case PLAIN -> new PdfType.Face(9.5f, ink, false);
          case NOTE -> SMALL;
          case CODE -> new PdfType.Face(8.5f, ink, false);
        };
    if (block.style() == Block.Style.HEADING && !makeRoom(AFTER_HEADING)) {
      y -= GAP;
    }
    boolean boxed = block.style() == Block.Style.VERDICT || block.style() == Block.Style.CODE;
    float inset = boxed ? GAP : 0;
    for (String line : type.wrap(block.text(), face, WIDTH - 2 * inset)) {
      makeRoom(face.leading());
      if (boxed) {
        // Reaches a little below the line, where the next line's shade will join it.
        box(SHADE, y - face.leading() - PADDING, face.leading() + PADDING + 0.5f);
      }
      type.draw(page, line, face, MARGIN + inset, y - face.size() - inset / 4);
      y -= face.leading();
    }
    y -= GAP + inset / 2;
  }

  private void chart(Block.Chart chart) throws IOException {
    Figure figure = chart.figure().get();
    int height = Block.Chart.heightOf(figure);
    float scale = Math.min(WIDTH / Block.Chart.WIDTH, (PAGE.getHeight() - 3 * MARGIN) / height);
    makeRoom(scale * height + 2 * SMALL.leading());
    y -= scale * height;
    try (PDDocument drawn =
        Loader.loadPDF(FigureFormat.PDF.render(figure, Block.Chart.WIDTH, height))) {
      page.saveGraphicsState();
      page.transform(new Matrix(scale, 0, 0, scale, MARGIN, y));
      page.drawForm(new LayerUtility(pdf).importPageAsForm(drawn, 0));
      page.restoreGraphicsState();
    }
    text(new Block.Text(Block.Style.NOTE, chart.caption()));
  }

  private void table(List<List<String>> rows) throws IOException {
    float[] widths = widths(rows);
    makeRoom(6 * CELL.leading());
    row(rows.get(0), widths, null);
    for (List<String> row : rows.subList(1, rows.size())) {
      row(row, widths, rows.get(0));
    }
    y -= 2 * GAP;
  }

  /**
   * Sets a row of the body under its header, which each new page repeats, or else the header
   * itself.
   */
  private void row(List<String> cells, float[] widths, @Nullable List<String> header)
      throws IOException {
    PdfType.Face face = header == null ? HEADER : CELL;
    List<List<String>> wrapped =
        IntStream.range(0, cells.size())
            .mapToObj(i -> type.wrap(cells.get(i), face, widths[i] - GUTTER + 0.1f))
            .toList();
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
    if (makeRoom(lines * face.leading() + 2 * PADDING) && header != null) {
      row(header, widths, null);
    }
    y -= PADDING;
    for (int line = 0; line < lines; line++) {
      makeRoom(face.leading());
      float x = MARGIN;
      for (int i = 0; i < widths.length; x += widths[i], i++) {
        if (line < wrapped.get(i).size()) {
          type.draw(page, wrapped.get(i).get(line), face, x, y - face.size());
        }
      }
      y -= face.leading();
    }
    y -= PADDING;
    box(header == null ? Theme.LIGHT.ink() : Theme.LIGHT.grid(), y, 0.5f);
  }

  /** Narrow columns get what they need, and the others share the rest equally. */
  private float[] widths(List<List<String>> rows) {
    float[] widths = new float[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] =
            Math.max(widths[i], GUTTER + type.width(row.get(i).replaceAll("\\p{Cc}", " "), CELL));
      }
    }
    float left = WIDTH;
    int waiting = widths.length;
    for (int i :
        IntStream.range(0, widths.length)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> widths[column]))
            .toList()) {
      widths[i] = Math.min(widths[i], left / waiting--);
      left -= widths[i];
    }
    return widths;
  }

  private void box(Color colour, float bottom, float height) throws IOException {
    page.setNonStrokingColor(colour);
    page.addRect(MARGIN, bottom, WIDTH, height);
    page.fill();
  }
}
