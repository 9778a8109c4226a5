package org.fermiac.workbench.widgets;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.fermiac.core.Finding;

/** Line icons, sharp at any scale. Each is some polylines and circles on a grid of 16. */
public enum Glyph {
  RUN("fill 4,2.5 13,8 4,13.5"),
  PAUSE("5.5,3 5.5,13", "10.5,3 10.5,13"),
  STOP("3.5,3.5 12.5,3.5 12.5,12.5 3.5,12.5 3.5,3.5"),
  STEP("3,3 10,8 3,13 3,3", "13,3 13,13"),
  RESTART("13,3 6,8 13,13 13,3", "3,3 3,13"),
  COMPARE("3.5,13.5 3.5,8", "8,13.5 8,2.5", "12.5,13.5 12.5,5.5"),
  TICK("3,8.5 6.5,12 13,4.5"),
  OPEN("1.5,3.5 6,3.5 7.5,5.5 14.5,5.5 14.5,13 1.5,13 1.5,3.5"),
  SAVE("8,2 8,10", "4.5,7 8,10.5 11.5,7", "2.5,11 2.5,13.5 13.5,13.5 13.5,11"),
  COPY("5.5,5.5 13.5,5.5 13.5,13.5 5.5,13.5 5.5,5.5", "2.5,10.5 2.5,2.5 10.5,2.5"),
  ADD("8,3 8,13", "3,8 13,8"),
  CLOSE("4,4 12,12", "12,4 4,12"),
  DELETE("2.5,4.5 13.5,4.5", "6,4.5 6,2.5 10,2.5 10,4.5", "4,4.5 4.7,13.5 11.3,13.5 12,4.5"),
  EDIT("2.5,13.5 3.2,10.3 11,2.5 13.5,5 5.7,12.8 2.5,13.5"),
  REPEAT("3,8 3,5 13,5", "10.5,2.5 13,5 10.5,7.5", "13,8 13,11 3,11", "5.5,8.5 3,11 5.5,13.5"),
  EXTEND("3.5,4 7.5,8 3.5,12", "8.5,4 12.5,8 8.5,12"),
  SEARCH("ring 7,7 4.5,0", "10.5,10.5 14,14"),
  SETTINGS(
      "2,5 4.2,5",
      "ring 6,5 1.8,0",
      "7.8,5 14,5",
      "2,11 8.2,11",
      "ring 10,11 1.8,0",
      "11.8,11 14,11"),
  MORE("ring 8,3.5 0.5,0", "ring 8,8 0.5,0", "ring 8,12.5 0.5,0"),
  THEME("ring 8,8 5.7,0", "fill 8,2.3 10.9,3.1 12.9,5.1 13.7,8 12.9,10.9 10.9,12.9 8,13.7"),
  INFO("ring 8,8 6,0", "8,7.5 8,11", "8,5 8,5.1"),
  WARNING("8,2 14.5,13.5 1.5,13.5 8,2", "8,6.5 8,9.3", "8,11.4 8,11.5"),
  ERROR("ring 8,8 6,0", "5.8,5.8 10.2,10.2", "10.2,5.8 5.8,10.2"),
  DOT("fill ring 8,8 4.5,0"),
  /** A random walk that settles in a mode. */
  LOGO("2.5,13 5,6.5 7.5,11 9.5,4 11.5,7.5", "fill ring 12,8.5 1.7,0");

  private static final Pattern POINT = Pattern.compile("([\\d.]+),([\\d.]+)");

  private final String strokes;

  Glyph(String... strokes) {
    this.strokes = String.join("\n", strokes);
  }

  public static Icon of(Finding.Severity severity) {
    return valueOf(severity.name()).in(Look.role(severity));
  }

  /** In the colour of its component's text. */
  public Icon icon() {
    return new Drawn(
        this,
        c -> c.isEnabled() ? c.getForeground() : UIManager.getColor("Label.disabledForeground"));
  }

  /** In a {@linkplain Look#colour colour of the theme}. */
  public Icon in(String role) {
    return new Drawn(this, c -> Look.colour(role));
  }

  public Icon in(Color colour) {
    return new Drawn(this, c -> colour);
  }

  /** White on a blue tile, as the application's icon. */
  public Image tile(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.scale(size / 16.0, size / 16.0);
    g.setColor(new Color(0x2563c9));
    g.fill(new RoundRectangle2D.Double(0, 0, 16, 16, 6, 6));
    paint(g, Color.WHITE);
    g.dispose();
    return image;
  }

  private void paint(Graphics2D g, Color colour) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.setColor(colour);
    strokes
        .lines()
        .forEach(
            stroke -> {
              if (stroke.startsWith("fill")) {
                g.fill(shape(stroke));
              } else {
                g.draw(shape(stroke));
              }
            });
  }

  private static Shape shape(String stroke) {
    List<Point2D.Double> points =
        POINT
            .matcher(stroke)
            .results()
            .map(
                m ->
                    new Point2D.Double(
                        Double.parseDouble(m.group(1)), Double.parseDouble(m.group(2))))
            .toList();
    Point2D.Double first = points.get(0);
    if (stroke.contains("ring")) {
      double radius = points.get(1).x;
      return new Ellipse2D.Double(first.x - radius, first.y - radius, 2 * radius, 2 * radius);
    }
    Path2D path = new Path2D.Double();
    path.moveTo(first.x, first.y);
    points.forEach(point -> path.lineTo(point.x, point.y));
    return path;
  }

  private record Drawn(Glyph glyph, Function<Component, Color> colour)
      implements Icon, FlatLaf.DisabledIconProvider {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.translate(x, y);
      UIScale.scaleGraphics(g);
      glyph.paint(g, colour.apply(component));
      g.dispose();
    }

    @Override
    public int getIconWidth() {
      return UIScale.scale(16);
    }

    @Override
    public int getIconHeight() {
      return UIScale.scale(16);
    }

    @Override
    public Icon getDisabledIcon() {
      return this;
    }
  }
}
