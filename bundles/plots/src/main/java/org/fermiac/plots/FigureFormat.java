package org.fermiac.plots;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.fermiac.ui.Figure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The files that a figure can be saved as. Sizes are in points; a PNG has two pixels to each. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF;

  private static final int PIXELS_PER_POINT = 2;

  /** The format that a file's name asks for, if any. */
  public static Optional<FigureFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  /** The file's content. An SVG is UTF-8 with no prologue, so a web page can hold it as it is. */
  public byte[] render(Figure figure, int width, int height) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      switch (this) {
        case PNG -> ImageIO.write(image(figure, width, height), "png", out);
        case SVG -> out.write(svg(figure, width, height).getBytes(StandardCharsets.UTF_8));
        case PDF -> Pdf.write(figure, width, height, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static BufferedImage image(Figure figure, int width, int height) {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * width, PIXELS_PER_POINT * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    figure.paint(g, width, height);
    g.dispose();
    return image;
  }

  private static String svg(Figure figure, int width, int height) throws IOException {
    Document document;
    try {
      document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    g.setSVGCanvasSize(new Dimension(width, height));
    figure.paint(g, width, height);
    Element root = g.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    StringWriter text = new StringWriter();
    g.stream(root, text, false, false);
    String svg = text.toString();
    // Figures in one page share one space of ids, and Batik numbers its clips from 1 in each.
    String prefix = "clip" + Integer.toHexString(svg.hashCode()) + "-";
    return svg.substring(svg.indexOf("<svg"))
        .replace("id=\"clipPath", "id=\"" + prefix)
        .replace("url(#clipPath", "url(#" + prefix);
  }

  /** Apart, so that PDFBox loads only when it is used. */
  private static final class Pdf {
    static void write(Figure figure, int width, int height, OutputStream out) throws IOException {
      try (PDDocument document = new PDDocument()) {
        PDPage page = new PDPage(new PDRectangle(width, height));
        document.addPage(page);
        PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
        figure.paint(g, width, height);
        g.dispose();
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawForm(g.getXFormObject());
        }
        document.save(out);
      }
    }
  }
}
