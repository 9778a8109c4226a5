package org.fermiac.workbench.widgets;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import org.fermiac.plots.Digits;
import org.fermiac.plots.FigureFormat;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Theme;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * Shows a figure that is computed and painted off the Swing thread, with zoom, tooltips and export.
 */
public final class FigurePanel extends JComponent implements Scrollable, Accessible {
  private static final long serialVersionUID = 1L;

  /** Makes the figure. It is called off the Swing thread. */
  @FunctionalInterface
  public interface Drawer {
    Figure draw(Theme theme, Map<String, Range> zoom);
  }

  private record Picture(
      BufferedImage image,
      Dimension size,
      Dimension least,
      List<Figure.Cell> cells,
      String description) {}

  private final Worker worker = new Worker("figure", this::fail);
  private final FileDialogs dialogs;
  private final Consumer<String> tell;
  private final Timer resized = new Timer(120, event -> redraw(true));
  private Drawer drawer = (theme, zoom) -> Figure.saying(theme, "");
  private Zoom zoom = Zoom.NONE;
  private @Nullable Picture picture;
  private @Nullable Rectangle dragged;
  private boolean stale;
  private boolean outdated;

  public FigurePanel(String name, FileDialogs dialogs, Consumer<String> tell) {
    this.dialogs = dialogs;
    this.tell = tell;
    Ui.named(this, name);
    setFocusable(true);
    setOpaque(true);
    ToolTipManager.sharedInstance().registerComponent(this);
    resized.setRepeats(false);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            resized.restart();
          }
        });
    Ui.onShown(
        this,
        () -> {
          if (stale) {
            redraw(true);
          }
        });
    Dragging dragging = new Dragging();
    addMouseListener(dragging);
    addMouseMotionListener(dragging);
    Ui.onClick(this, 2, point -> setZoom(Zoom.NONE));
    Ui.onKey(this, "typed +", () -> setZoom(zoom.moved(cells(), 0, 0.5)));
    Ui.onKey(this, "typed -", () -> setZoom(zoom.moved(cells(), 0, 2)));
    Ui.onKey(this, "LEFT", () -> setZoom(zoom.moved(cells(), -0.25, 1)));
    Ui.onKey(this, "RIGHT", () -> setZoom(zoom.moved(cells(), 0.25, 1)));
    Ui.onKey(this, "ESCAPE", () -> setZoom(Zoom.NONE));
    JPopupMenu menu = new JPopupMenu();
    menu.add(Ui.item("Reset zoom", () -> setZoom(Zoom.NONE)));
    menu.add(Ui.item("Export figure…", this::export));
    setComponentPopupMenu(menu);
  }

  /** Shows something new, unzoomed. */
  public void show(Drawer newDrawer) {
    drawer = newDrawer;
    zoom = Zoom.NONE;
    redraw(true);
  }

  /** Shows a later state of the same thing, keeping the zoom. */
  public void refresh(Drawer newDrawer) {
    drawer = newDrawer;
    redraw(false);
  }

  /** Asks for a file and saves the figure there, on white, at the size shown. */
  public void export() {
    dialogs
        .save(
            this,
            "Export figure",
            "figure",
            Map.of("png", "PNG image", "svg", "SVG drawing", "pdf", "PDF document"))
        .ifPresent(this::export);
  }

  private void export(Path file) {
    Drawer current = drawer;
    Zoom currentZoom = zoom;
    int width = Math.max(480, UIScale.unscale(getWidth()));
    int height = Math.max(320, UIScale.unscale(getHeight()));
    FigureFormat format = FigureFormat.of(file).orElse(FigureFormat.PNG);
    Worker.once(
        () ->
            FileDialogs.write(
                file, format.render(currentZoom.draw(current, Theme.LIGHT), width, height)),
        written -> tell.accept("Saved " + written + "."),
        problem -> tell.accept("The figure was not saved. " + problem));
  }

  private void setZoom(Zoom newZoom) {
    zoom = newZoom;
    redraw(true);
  }

  private List<Figure.Cell> cells() {
    return picture == null ? List.of() : picture.cells();
  }

  private void redraw(boolean atOnce) {
    stale = !isShowing() || getWidth() == 0 || getHeight() == 0;
    if (stale) {
      worker.cancel();
      return;
    }
    Drawer current = drawer;
    Zoom currentZoom = zoom;
    Theme theme = Look.theme();
    Dimension size = getSize();
    double pixels = getGraphicsConfiguration().getDefaultTransform().getScaleX();
    if (atOnce) {
      worker.cancel();
      outdated = true;
      repaint();
    }
    worker.queue(() -> paint(currentZoom.draw(current, theme), size, pixels), this::setPicture);
  }

  private void fail(String problem) {
    Theme theme = Look.theme();
    setPicture(paint(Figure.saying(theme, "This could not be drawn. " + problem), getSize(), 1));
  }

  private static Picture paint(Figure figure, Dimension size, double pixels) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.ceil(size.width * pixels)),
            (int) Math.max(1, Math.ceil(size.height * pixels)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    double scale = UIScale.getUserScaleFactor();
    g.scale(pixels * scale, pixels * scale);
    List<Figure.Cell> cells = figure.paint(g, size.width / scale, size.height / scale);
    g.dispose();
    return new Picture(image, size, UIScale.scale(figure.minimumSize()), cells, describe(figure));
  }

  /** What a screen reader says of the figure: each chart's axes, or its message. */
  private static String describe(Figure figure) {
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < figure.charts().size(); i++) {
      var plot = figure.charts().get(i).getPlot();
      String heading =
          figure.headings().isEmpty()
              ? ""
              : figure.headings().get(i % figure.headings().size()).label() + ": ";
      text.add(
          heading
              + (plot instanceof XYPlot xy
                      && xy.getDataset() != null
                      && xy.getRangeAxis() != null
                      && xy.getDomainAxis() != null
                  ? xy.getRangeAxis().getLabel() + " against " + xy.getDomainAxis().getLabel()
                  : Objects.toString(plot.getNoDataMessage(), "")));
    }
    return text.add(figure.note()).toString();
  }

  private void setPicture(Picture next) {
    boolean reflow = picture == null || !picture.least().equals(next.least());
    picture = next;
    outdated = false;
    getAccessibleContext().setAccessibleDescription(next.description());
    if (reflow) {
      revalidate();
    }
    repaint();
  }

  @Override
  public void updateUI() {
    SwingUtilities.updateComponentTreeUI(getComponentPopupMenu());
    redraw(true);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics;
    g.setColor(Look.theme().background());
    g.fillRect(0, 0, getWidth(), getHeight());
    if (picture != null) {
      g.drawImage(picture.image(), 0, 0, picture.size().width, picture.size().height, null);
    }
    if (picture == null || outdated) {
      g.setFont(Look.font());
      g.setColor(Look.colour("muted"));
      Rectangle visible = getVisibleRect();
      FlatUIUtils.drawString(
          this,
          g,
          "Drawing…",
          visible.x + visible.width - UIScale.scale(80),
          visible.y + UIScale.scale(18));
    }
    if (dragged != null) {
      g.setColor(Theme.fade(UIManager.getColor("Component.accentColor"), 0.2));
      g.fill(dragged);
    }
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    Point2D point = inPoints(event.getPoint());
    return cellAt(point).map(cell -> Ui.tip(tip(cell, point))).orElse(null);
  }

  private static String tip(Figure.Cell cell, Point2D point) {
    ChartEntity entity = cell.info().getEntityCollection().getEntity(point.getX(), point.getY());
    if (entity != null && entity.getToolTipText() != null) {
      return entity.getToolTipText();
    }
    if (!(cell.chart().getPlot() instanceof XYPlot plot) || plot.getDataset() == null) {
      return Objects.toString(cell.chart().getPlot().getNoDataMessage(), "");
    }
    Rectangle2D area = cell.info().getPlotInfo().getDataArea();
    return reading(plot.getDomainAxis(), point.getX(), area, RectangleEdge.BOTTOM)
        + "\n"
        + reading(plot.getRangeAxis(), point.getY(), area, RectangleEdge.LEFT);
  }

  private static String reading(ValueAxis axis, double at, Rectangle2D area, RectangleEdge edge) {
    return axis.getLabel()
        + ": "
        + Digits.resolving(axis.java2DToValue(at, area, edge), axis.getRange().getLength() / 10);
  }

  private Optional<Figure.Cell> cellAt(Point2D point) {
    return cells().stream()
        .filter(cell -> cell.info().getPlotInfo().getDataArea().contains(point))
        .findFirst();
  }

  private static Point2D inPoints(Point point) {
    return new Point2D.Double(UIScale.unscale((float) point.x), UIScale.unscale((float) point.y));
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext =
          new AccessibleJComponent() {
            private static final long serialVersionUID = 1L;

            @Override
            public AccessibleRole getAccessibleRole() {
              return AccessibleRole.CANVAS;
            }
          };
    }
    return accessibleContext;
  }

  @Override
  public Dimension getPreferredSize() {
    return picture == null ? new Dimension(1, 1) : picture.least();
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return UIScale.scale(24);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return orientation == SwingConstants.VERTICAL ? visible.height : visible.width;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getParent().getWidth() >= getPreferredSize().width;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() >= getPreferredSize().height;
  }

  /** Zooms to a rectangle that is dragged out over one chart. */
  private final class Dragging extends MouseAdapter {
    private Point start = new Point();

    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      start = event.getPoint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (SwingUtilities.isLeftMouseButton(event) && cellAt(inPoints(start)).isPresent()) {
        dragged = new Rectangle(start);
        dragged.add(event.getPoint());
        repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (dragged != null) {
        dragged = null;
        repaint();
        cellAt(inPoints(start))
            .ifPresent(cell -> setZoom(zoom.to(cell, inPoints(start), inPoints(event.getPoint()))));
      }
    }
  }
}
