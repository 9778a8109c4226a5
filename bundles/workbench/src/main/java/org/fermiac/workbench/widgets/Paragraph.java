package org.fermiac.workbench.widgets;

import java.awt.Cursor;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Wrapped text that can be selected and copied. While it is empty it takes no room. */
public final class Paragraph extends JTextArea {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 4000;

  public Paragraph(String text, String classes) {
    setEditable(false);
    FileDrop.passOn(this);
    setLineWrap(true);
    setWrapStyleWord(true);
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder());
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    setFocusable(classes.contains("error"));
    setCursor(Cursor.getDefaultCursor());
    Ui.styled(this, classes);
    say(text);
  }

  public void say(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    if (!shown.equals(getText())) {
      setText(shown);
    }
    getAccessibleContext().setAccessibleName(shown);
    setVisible(!text.isEmpty());
  }

  /** New text moves the caret, which must not drag the page along. */
  @Override
  public void scrollRectToVisible(Rectangle area) {
    if (isFocusOwner()) {
      super.scrollRectToVisible(area);
    }
  }
}
