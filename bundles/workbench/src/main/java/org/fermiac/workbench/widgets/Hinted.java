package org.fermiac.workbench.widgets;

import java.awt.CardLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextPane;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;

/** Shows its content or, when there is none, a hint at what would fill it. */
public final class Hinted extends JPanel {
  private static final long serialVersionUID = 1L;

  private final JComponent content;
  private final JTextPane hint = new JTextPane();
  private final JPanel centred = new JPanel(new GridBagLayout());

  public Hinted(JComponent content, String firstHint) {
    super(new CardLayout());
    this.content = content;
    hint.setEditable(false);
    FileDrop.passOn(hint);
    hint.setFocusable(false);
    hint.setOpaque(false);
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setAlignment(style, StyleConstants.ALIGN_CENTER);
    hint.setParagraphAttributes(style, false);
    GridBagConstraints place = new GridBagConstraints();
    place.fill = GridBagConstraints.HORIZONTAL;
    place.weightx = 1;
    centred.add(Ui.padded(Ui.styled(hint, "muted"), 8, 20), place);
    add(content, "content");
    add(centred, "hint");
    hint(firstHint);
  }

  /** Shows the hint, or the content if the hint is empty. */
  public void hint(String text) {
    if (!text.isEmpty() && !text.equals(hint.getText())) {
      hint.setText(text);
      Ui.named(hint, text);
    }
    if (text.isEmpty() ? !content.isVisible() : !centred.isVisible()) {
      ((CardLayout) getLayout()).show(this, text.isEmpty() ? "content" : "hint");
    }
  }
}
