package org.fermiac.workbench.views;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.Timer;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import org.fermiac.stan.StanLanguage;
import org.fermiac.ui.Theme;
import org.fermiac.workbench.widgets.FileDrop;
import org.fermiac.workbench.widgets.Look;
import org.fermiac.workbench.widgets.Paragraph;
import org.fermiac.workbench.widgets.Stack;
import org.fermiac.workbench.widgets.Ui;
import org.fermiac.workbench.widgets.Worker;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;

/** A text area for Stan, in the colours of the theme, which underlines faults as they are typed. */
final class StanText {
  private final RSyntaxTextArea area = Ui.named(new RSyntaxTextArea(), "Stan program");
  private final RTextScrollPane scroll = new RTextScrollPane(area);
  private final Paragraph fault = new Paragraph("", "error");
  private final JLabel sound = Ui.label(" ", "good");
  private final Worker checker = new Worker("editor", fault::say);
  private final Timer typing = new Timer(300, event -> check());
  private Optional<Path> folder = Optional.empty();
  private int faultAt;

  StanText() {
    StanTokens tokens = new StanTokens();
    ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(tokens);
    Worker.act(
        tokens::learnWords,
        () -> ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(tokens),
        fault::say);
    FileDrop.passOn(area);
    area.setTabSize(2);
    area.setTabsEmulated(true);
    area.setMargin(new Insets(2, 6, 2, 6));
    scroll.setBorder(BorderFactory.createEmptyBorder());
    typing.setRepeats(false);
    Ui.onEdit(area, typing::restart);
    Ui.onClick(
        fault,
        1,
        point -> {
          area.setCaretPosition(Math.min(faultAt, area.getDocument().getLength()));
          area.requestFocusInWindow();
        });
  }

  JComponent component() {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(scroll);
    panel.add(
        new Stack(0, new JSeparator(), Ui.padded(new Stack(0, fault, sound), 5, 10)),
        BorderLayout.SOUTH);
    return panel;
  }

  JTextComponent area() {
    return area;
  }

  void load(String text, Path file) {
    folder = Optional.ofNullable(file.toAbsolutePath().getParent());
    area.setText(text);
    area.setCaretPosition(0);
    area.discardAllEdits();
  }

  void applyTheme(Theme theme) {
    boolean dark = Look.isDark();
    Font font = new Font(Font.MONOSPACED, Font.PLAIN, Look.font().getSize());
    area.setFont(font);
    area.setBackground(theme.background());
    area.setForeground(theme.ink());
    area.setCaretColor(theme.ink());
    area.setSelectionColor(Look.colour("selected"));
    area.setCurrentLineHighlightColor(Look.colour("chrome"));
    area.setMatchedBracketBGColor(Look.colour("selected"));
    area.setMatchedBracketBorderColor(theme.muted());
    area.setAnimateBracketMatching(false);
    Map<Integer, Color> colours =
        Map.of(
            TokenTypes.RESERVED_WORD, new Color(dark ? 0xd2a8ff : 0x8250df),
            TokenTypes.DATA_TYPE, new Color(dark ? 0x79c0ff : 0x0550ae),
            TokenTypes.FUNCTION, Look.colour("good"),
            TokenTypes.LITERAL_NUMBER_FLOAT, Look.colour("warning"),
            TokenTypes.LITERAL_STRING_DOUBLE_QUOTE, Look.colour("warning"),
            TokenTypes.COMMENT_EOL, theme.muted(),
            TokenTypes.COMMENT_MULTILINE, theme.muted(),
            TokenTypes.SEPARATOR, theme.ink(),
            TokenTypes.OPERATOR, theme.ink());
    colours.forEach((type, colour) -> area.getSyntaxScheme().setStyle(type, new Style(colour)));
    area.setSyntaxScheme(area.getSyntaxScheme());
    scroll.getGutter().setBackground(theme.background());
    scroll.getGutter().setBorderColor(Look.colour("line"));
    scroll.getGutter().setLineNumberColor(theme.muted());
    scroll.getGutter().setLineNumberFont(font);
  }

  private void check() {
    String source = area.getText();
    Path includes = folder.orElse(null);
    checker.queue(
        () -> StanLanguage.check(source, includes),
        faults -> {
          area.getHighlighter().removeAllHighlights();
          fault.say("");
          sound.setText("No errors");
          sound.setVisible(faults.isEmpty());
          faults.stream().findFirst().ifPresent(this::mark);
        });
  }

  private void mark(StanLanguage.Fault found) {
    fault.say(
        (found.file().isEmpty() ? "Line " : found.file() + ", line ")
            + found.line()
            + ", column "
            + found.column()
            + ": "
            + found.message());
    try {
      if (found.file().isEmpty()) {
        faultAt = area.getLineStartOffset(found.line() - 1) + found.column() - 1;
        int end = Math.min(area.getDocument().getLength(), faultAt + Math.max(1, found.length()));
        area.getHighlighter()
            .addHighlight(
                Math.min(faultAt, end),
                end,
                new SquiggleUnderlineHighlightPainter(Look.colour("error")));
      }
    } catch (BadLocationException e) {
      // The text has changed since it was checked, and is about to be checked again.
      faultAt = 0;
    }
  }
}
