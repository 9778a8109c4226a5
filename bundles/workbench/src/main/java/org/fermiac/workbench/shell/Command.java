package org.fermiac.workbench.shell;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.KeyStroke;
import org.fermiac.workbench.widgets.Ui;

/** Something the user can do, from a menu, the toolbar, a shortcut or the palette. */
public final class Command extends AbstractAction {
  private static final long serialVersionUID = 1L;

  /** The menus, in order. */
  public enum Menu {
    FILE,
    EDIT,
    RUN,
    VIEW,
    TOOLS,
    HELP
  }

  private final Menu menu;
  private final String group;
  private final String name;
  private final Runnable action;
  private BooleanSupplier available = () -> true;

  /** Commands of one group stand together, between separators. */
  public Command(Menu menu, String group, String name, Runnable action) {
    super(Ui.plain(name));
    this.menu = menu;
    this.group = group;
    this.name = name;
    this.action = action;
  }

  /** Sets the shortcut, as Swing spells it. On a Mac, "ctrl" stands for Command. */
  public Command key(String stroke) {
    putValue(
        ACCELERATOR_KEY,
        KeyStroke.getKeyStroke(SystemInfo.isMacOS ? stroke.replace("ctrl", "meta") : stroke));
    return this;
  }

  public Command when(BooleanSupplier condition) {
    available = condition;
    refresh();
    return this;
  }

  public String name() {
    return name;
  }

  /** The shortcut as users read it, or empty text. */
  public String shortcut() {
    if (!(getValue(ACCELERATOR_KEY) instanceof KeyStroke key)) {
      return "";
    }
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    return (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode());
  }

  /** Makes a button do this, and follow whether it can be done. */
  public <B extends AbstractButton> B attach(B button) {
    button.addActionListener(this);
    button.setEnabled(isEnabled());
    button.setToolTipText(Ui.tip(name + (shortcut().isEmpty() ? "" : " (" + shortcut() + ")")));
    addPropertyChangeListener(event -> button.setEnabled(isEnabled()));
    return button;
  }

  public void run() {
    if (available.getAsBoolean()) {
      action.run();
    }
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    run();
  }

  Menu menu() {
    return menu;
  }

  String group() {
    return group;
  }

  void refresh() {
    setEnabled(available.getAsBoolean());
  }
}
