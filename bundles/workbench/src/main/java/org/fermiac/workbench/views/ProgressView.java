package org.fermiac.workbench.views;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.fermiac.engine.ChainProgress;
import org.fermiac.plots.Digits;
import org.fermiac.workbench.session.Activities;
import org.fermiac.workbench.session.Activity;
import org.fermiac.workbench.widgets.DataTable;
import org.fermiac.workbench.widgets.Glyph;
import org.fermiac.workbench.widgets.Hinted;
import org.fermiac.workbench.widgets.Look;
import org.fermiac.workbench.widgets.TableColumnSpec;
import org.fermiac.workbench.widgets.Ui;

/** Each chain's phase and time left, with the means to pause or cancel some runs and not others. */
final class ProgressView {
  private record Row(Activity activity, String title, int number, ChainProgress chain) {}

  /** A bar filled to a share, or empty where the share is unknown. */
  private record Bar(double share) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics g, int x, int y) {
      g.setColor(Look.colour("line"));
      g.fillRect(x, y, getIconWidth(), getIconHeight());
      g.setColor(UIManager.getColor("Component.accentColor"));
      g.fillRect(x, y, (int) (getIconWidth() * Math.min(1, share)), getIconHeight());
    }

    @Override
    public int getIconWidth() {
      return UIScale.scale(110);
    }

    @Override
    public int getIconHeight() {
      return UIScale.scale(5);
    }
  }

  private static final List<TableColumnSpec<Row>> COLUMNS =
      List.of(
          TableColumnSpec.text("Run", 190, Row::title),
          TableColumnSpec.number("Chain", "", 50, Row::number, Digits::count),
          TableColumnSpec.text("Phase", 90, row -> Ui.word(row.chain().phase())),
          TableColumnSpec.<Row>text(
                  "Done",
                  170,
                  row ->
                      Double.isNaN(row.chain().fraction())
                          ? ""
                          : (int) (100 * row.chain().fraction()) + "%")
              .withIcon(row -> new Bar(row.chain().fraction())),
          TableColumnSpec.number(
              "Draws", "", 80, row -> (double) row.chain().draws(), Digits::count),
          TableColumnSpec.number(
              "Evaluations", "", 90, row -> (double) row.chain().evaluations(), Digits::count),
          TableColumnSpec.number("Time", "", 70, row -> row.chain().seconds(), Ui::duration),
          TableColumnSpec.number(
              "Time left",
              "At the pace so far.",
              70,
              row -> row.chain().secondsLeft() > 0 ? row.chain().secondsLeft() : Double.NaN,
              Ui::duration));

  private final Site site;
  private final Activities activities;
  private final DataTable<Row> table;
  private final Hinted body;
  private final List<JButton> buttons;

  ProgressView(Site site) {
    this.site = site;
    activities = site.session().activities();
    table = new DataTable<>("Progress", row -> row.activity().folder(), site::tell);
    buttons =
        List.of(
            Ui.tool(
                Glyph.PAUSE,
                "Pause the selected runs, or all",
                () -> act(activity -> activity.setPaused(true))),
            Ui.tool(
                Glyph.RUN,
                "Resume the selected runs, or all",
                () -> act(activity -> activity.setPaused(false))),
            Ui.tool(
                Glyph.STOP,
                "Cancel the selected runs, or all, keeping their draws",
                () -> act(Activity::cancel)));
    JPanel tools = new JPanel(new GridLayout(0, 1));
    buttons.forEach(tools::add);
    body = new Hinted(Ui.line(Ui.padded(Ui.atTop(tools), 3, 3), table.component(), null), "");
  }

  JComponent build() {
    site.follow(this::refresh, activities.changed());
    return body;
  }

  private void act(Consumer<Activity> action) {
    List<Activity> chosen = table.selected().stream().map(Row::activity).distinct().toList();
    (chosen.isEmpty() ? activities.running() : chosen).forEach(action);
    activities.changed().fire();
  }

  private void refresh() {
    List<Row> rows = new ArrayList<>();
    for (Activity activity : activities.all()) {
      List<ChainProgress> chains = activity.chains();
      String title = activity.title();
      for (int i = 0; i < chains.size(); i++) {
        rows.add(new Row(activity, title, i + 1, chains.get(i)));
      }
    }
    table.set(COLUMNS, rows);
    boolean busy = !activities.running().isEmpty();
    buttons.forEach(button -> button.setEnabled(busy));
    body.hint(
        !rows.isEmpty()
            ? ""
            : busy
                ? activities.running().get(0).title() + "…"
                : "Nothing is running. Each chain's phase and time left appear here.");
  }
}
