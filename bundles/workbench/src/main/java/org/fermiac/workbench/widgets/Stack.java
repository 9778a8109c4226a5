package org.fermiac.workbench.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Arrays;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** Components one above another at full width, each as tall as it needs to be at that width. */
public final class Stack extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int UNSIZED = 300;

  private final int gap;

  public Stack(int gap, Component... parts) {
    super(null);
    this.gap = gap;
    setOpaque(false);
    Arrays.stream(parts).forEach(this::add);
    addComponentListener(
        new ComponentAdapter() {
          private int width;

          @Override
          public void componentResized(ComponentEvent event) {
            if (width != getWidth()) {
              width = getWidth();
              revalidate();
            }
          }
        });
  }

  /** Replaces the content. */
  public void fill(List<? extends Component> parts) {
    removeAll();
    parts.forEach(this::add);
    revalidate();
    repaint();
  }

  @Override
  public void doLayout() {
    arrange(getWidth(), true);
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        UIScale.scale(UNSIZED),
        arrange(getWidth() > 0 ? getWidth() : UIScale.scale(UNSIZED), false));
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(0, getPreferredSize().height);
  }

  private int arrange(int width, boolean place) {
    Insets insets = getInsets();
    int inner = Math.max(1, width - insets.left - insets.right);
    int y = insets.top;
    int before = 0;
    for (Component part : getComponents()) {
      if (part.isVisible()) {
        giveWidth(part, inner);
        int height = part.getPreferredSize().height;
        if (place) {
          part.setBounds(insets.left, y + before, inner, height);
        }
        y += before + height;
        before = UIScale.scale(gap);
      }
    }
    return y + insets.bottom;
  }

  /** Wrapped text knows its height only once it has been told its width. */
  private static void giveWidth(Component part, int width) {
    if (part.getWidth() != width || part.getHeight() == 0) {
      part.setSize(width, Math.max(1, part.getHeight()));
      if (part instanceof JPanel panel && !(part instanceof Stack)) {
        panel.doLayout();
        Arrays.stream(panel.getComponents()).forEach(child -> giveWidth(child, child.getWidth()));
        panel.invalidate();
      }
    }
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return UIScale.scale(18);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
