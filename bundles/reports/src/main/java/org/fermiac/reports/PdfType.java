package org.fermiac.reports;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/**
 * Measures, wraps and sets text in a PDF, in the Liberation Sans that PDFBox carries. A line with a
 * character that this font lacks is drawn as outlines from the system's fonts.
 */
final class PdfType {
  /** A size in points, and how it is inked. */
  record Face(float size, Color colour, boolean bold) {
    float leading() {
      return 1.35f * size;
    }
  }

  private final PDType0Font font;
  private final CmapLookup characters;

  PdfType(PDDocument document) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            PDDocument.class.getResourceAsStream(
                "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"))) {
      TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would spoil searching, and looking for them is slow.
      file.setEnableGsub(false);
      characters = file.getUnicodeCmapLookup();
      font = PDType0Font.load(document, file, true);
    }
  }

  float width(String text, Face face) {
    try {
      return isCovered(text)
          ? font.getStringWidth(text) * face.size() / 1000
          : (float) outlines(text, face).getLogicalBounds().getWidth();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Breaks text at spaces, and inside a word only if that alone is too wide. */
  List<String> wrap(String text, Face face, float width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.replaceAll("[\\p{Cc}&&[^\n]]", " ").split("\n", -1)) {
      int start = 0;
      int space = -1;
      float used = 0;
      for (int i = 0; i < paragraph.length(); i = paragraph.offsetByCodePoints(i, 1)) {
        String character = Character.toString(paragraph.codePointAt(i));
        used += width(character, face);
        space = character.equals(" ") ? i : space;
        if (used > width && i > start) {
          lines.add(paragraph.substring(start, space > start ? space : i));
          start = space > start ? space + 1 : i;
          used = width(paragraph.substring(start, i + character.length()), face);
        }
      }
      lines.add(paragraph.substring(start));
    }
    return lines;
  }

  void draw(PDPageContentStream page, String line, Face face, float x, float baseline)
      throws IOException {
    page.setNonStrokingColor(face.colour());
    if (!isCovered(line)) {
      fill(
          page,
          outlines(line, face)
              .getOutline()
              .getPathIterator(new AffineTransform(1, 0, 0, -1, x, baseline), 0.02));
      return;
    }
    page.setStrokingColor(face.colour());
    page.setLineWidth(face.size() / 35);
    page.beginText();
    page.setRenderingMode(face.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    page.setFont(font, face.size());
    page.newLineAtOffset(x, baseline);
    page.showText(line);
    page.endText();
  }

  private boolean isCovered(String text) {
    return text.codePoints().allMatch(c -> characters.getGlyphId(c) != 0);
  }

  private static GlyphVector outlines(String text, Face face) {
    return new Font(Font.SANS_SERIF, face.bold() ? Font.BOLD : Font.PLAIN, 1)
        .deriveFont(face.size())
        .createGlyphVector(new FontRenderContext(null, true, true), text);
  }

  private static void fill(PDPageContentStream page, PathIterator path) throws IOException {
    for (float[] point = new float[6]; !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
        default -> page.closePath();
      }
    }
    page.fill();
  }
}
