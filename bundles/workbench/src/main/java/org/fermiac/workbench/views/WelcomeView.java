package org.fermiac.workbench.views;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.fermiac.core.Example;
import org.fermiac.engine.ReadyExample;
import org.fermiac.workbench.widgets.Glyph;
import org.fermiac.workbench.widgets.Paragraph;
import org.fermiac.workbench.widgets.Stack;
import org.fermiac.workbench.widgets.Ui;

/** What Fermiac is for, and worked examples that run at one click. */
final class WelcomeView {
  private static final int CARD_WIDTH = 290;

  private final Site site;
  private final Stack cards = new Stack(8);
  private List<String> titles = List.of();
  private int columns;

  WelcomeView(Site site) {
    this.site = site;
  }

  JComponent build() {
    Stack heading =
        new Stack(
            2,
            Ui.label("Fermiac", "display"),
            new Paragraph(
                "Find the algorithm that suits a distribution, or find out whether a new one is correct and better. An example is set up on the left: press Run.",
                "muted"));
    JPanel actions =
        Ui.row(
            site.button("Choose a target…", Glyph.SEARCH, "Choose a target"),
            site.button("Open data…", Glyph.OPEN, "Fit your data"),
            site.button("Open…", Glyph.OPEN, "Open a model or draws"),
            Ui.flat(Glyph.EDIT, "Write a Stan model", () -> site.show("editor")),
            site.button("Install a plug-in…", Glyph.ADD, "Add a plug-in"));
    Stack page =
        new Stack(
            12, heading, Ui.line(actions, null, null), Ui.label("Worked examples", "title"), cards);
    site.follow(this::arrange, site.session().pluginsChanged());
    cards.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            arrange();
          }
        });
    return Ui.scroll(Ui.padded(page, 18, 26));
  }

  private void arrange() {
    List<ReadyExample> examples = site.session().installed().examples();
    List<String> wanted = examples.stream().map(ready -> ready.example().title()).toList();
    int fitting = Math.max(1, cards.getWidth() / UIScale.scale(CARD_WIDTH));
    if (fitting == columns && wanted.equals(titles)) {
      return;
    }
    columns = fitting;
    titles = wanted;
    List<JComponent> rows = new ArrayList<>();
    for (int first = 0; first < examples.size(); first += columns) {
      JPanel row = new JPanel(new GridLayout(1, columns, UIScale.scale(8), 0));
      for (int i = first; i < first + columns; i++) {
        row.add(i < examples.size() ? card(examples.get(i)) : new JPanel());
      }
      rows.add(row);
    }
    cards.fill(
        rows.isEmpty()
            ? List.of(new Paragraph("No installed target offers an example.", "muted"))
            : rows);
  }

  private JComponent card(ReadyExample ready) {
    Example example = ready.example();
    Runnable run = () -> site.desk().runExample(ready);
    Paragraph title = new Paragraph(example.title(), "strong");
    Paragraph description = new Paragraph(example.description(), "muted minor");
    JButton button = Ui.tool(Glyph.RUN, "Run the example " + example.title(), run);
    button.putClientProperty(FlatClientProperties.STYLE, "foreground: $Component.accentColor");
    JPanel card = Ui.line(null, new Stack(3, title, description), Ui.atTop(button));
    card.putClientProperty(FlatClientProperties.STYLE, "border: 9,12,10,8,$Fermiac.line,1,10");
    for (JComponent part : List.of(card, title, description)) {
      part.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
      Ui.onClick(part, 1, point -> run.run());
    }
    return card;
  }
}
