package org.fermiac.workbench.widgets;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Renders an item of a list as a title with an aside, over a line of detail. */
public final class TwoLines {
  private final JLabel title = Ui.label("", "");
  private final JLabel aside = Ui.label("", "");
  private final JLabel detail = Ui.label("", "");
  // A label, so that a screen reader takes the item for one piece of text.
  private final JLabel panel =
      Ui.padded(
          new JLabel() {
            private static final long serialVersionUID = 1L;

            @Override
            public Dimension getPreferredSize() {
              return getLayout().preferredLayoutSize(this);
            }
          },
          5,
          10);

  public TwoLines() {
    panel.setLayout(new BorderLayout(0, 1));
    panel.setOpaque(true);
    panel.add(Ui.line(null, title, aside), BorderLayout.NORTH);
    panel.add(detail);
  }

  public JComponent show(
      @Nullable Icon icon,
      String titleText,
      String asideText,
      String detailText,
      boolean selected) {
    // A renderer has no parent, so a change of theme does not reach it.
    Font minor = Look.font().deriveFont(Look.font().getSize2D() - 1);
    set(title, titleText, Look.font(), UIManager.getColor("Label.foreground"));
    set(aside, asideText, minor, Look.colour("muted"));
    set(detail, detailText, minor, Look.colour("muted"));
    title.setIcon(icon);
    detail.setVisible(!detailText.isEmpty());
    detail.setBorder(new ScaledEmptyBorder(0, icon == null ? 0 : 20, 0, 0));
    panel.setBackground(selected ? Look.colour("selected") : UIManager.getColor("List.background"));
    panel.setToolTipText(Ui.tip(detailText.isEmpty() ? "" : titleText + "\n" + detailText));
    return Ui.named(panel, titleText + " " + detailText);
  }

  private static void set(JLabel label, String text, Font font, Color colour) {
    label.setText(text);
    label.setFont(font);
    label.setForeground(colour);
  }
}
