package org.fermiac.workbench;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.fermiac.workbench.session.Activity;
import org.fermiac.workbench.shell.Command;
import org.fermiac.workbench.shell.Commands;
import org.fermiac.workbench.shell.Perspective;
import org.fermiac.workbench.views.Desk;
import org.fermiac.workbench.widgets.Glyph;
import org.fermiac.workbench.widgets.Ui;

/** The commands that are used most, and the switch between perspectives. */
final class Toolbar {
  private Toolbar() {}

  static JComponent of(Desk desk) {
    Commands commands = desk.commands();
    JButton run =
        Ui.styled(commands.get("Run").attach(new JButton("Run", Glyph.RUN.icon())), "primary");
    JButton compare =
        commands.get("Compare at equal cost").attach(new JButton("Compare", Glyph.COMPARE.icon()));
    JButton pause = flat(commands.get("Pause or resume"), Glyph.PAUSE, "Pause");
    desk.session()
        .activities()
        .changed()
        .listen(
            () -> {
              boolean paused =
                  desk.session().activities().running().stream().anyMatch(Activity::isPaused);
              pause.setText(paused ? "Resume" : "Pause");
              pause.setIcon((paused ? Glyph.RUN : Glyph.PAUSE).icon());
            });
    JPanel left =
        Ui.row(
            run,
            compare,
            pause,
            flat(commands.get("Cancel"), Glyph.STOP, "Cancel"),
            Box.createHorizontalStrut(UIScale.scale(10)),
            flat(commands.get("Open…"), Glyph.OPEN, "Open"),
            flat(commands.get("Check a sampler…"), Glyph.TICK, "Check"));
    JPanel right =
        Ui.row(
            perspectives(desk),
            Box.createHorizontalStrut(UIScale.scale(10)),
            Ui.named(flat(commands.get("Find a command…"), Glyph.SEARCH, ""), "Find a command"),
            Ui.named(flat(commands.get("Switch theme"), Glyph.THEME, ""), "Switch theme"));
    JPanel bar = Ui.styled(new JPanel(new BorderLayout()), "chrome");
    bar.add(Ui.padded(Ui.line(left, null, right), 4, 8));
    return bar;
  }

  private static JButton flat(Command command, Glyph glyph, String text) {
    return command.attach(Ui.flat(glyph, text, () -> {}));
  }

  private static JComponent perspectives(Desk desk) {
    ButtonGroup group = new ButtonGroup();
    Map<Perspective, JToggleButton> buttons = new EnumMap<>(Perspective.class);
    for (Perspective perspective : Perspective.values()) {
      String name = perspective.title() + " perspective";
      JToggleButton button =
          Ui.named(desk.commands().get(name).attach(new JToggleButton(perspective.title())), name);
      button.putClientProperty(
          FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
      button.putClientProperty(
          FlatClientProperties.STYLE, "toolbar.selectedBackground: $Fermiac.selected");
      button.setMargin(new Insets(4, 10, 4, 10));
      group.add(button);
      buttons.put(perspective, button);
    }
    desk.dock()
        .onPerspective(
            () -> Objects.requireNonNull(buttons.get(desk.dock().perspective())).setSelected(true));
    return Ui.row(buttons.values().toArray(Component[]::new));
  }
}
