package org.fermiac.workbench.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.fermiac.workbench.widgets.Ui;

/** The line at the foot of the window: the latest message, and what is running. */
public final class StatusBar {
  private final JLabel message = Ui.label("", "minor");
  private final JLabel activity = Ui.label("", "muted minor");
  private final JProgressBar progress = Ui.named(new JProgressBar(0, 1000), "Progress of all runs");
  private final JPanel panel = Ui.styled(new JPanel(new BorderLayout()), "chrome");
  private final JButton offer = Ui.link("", this::accept);
  private Runnable offered = () -> {};

  public StatusBar() {
    message.setName("status");

    panel.add(
        Ui.padded(
            Ui.line(
                Ui.row(offer, Box.createVerticalStrut(UIScale.scale(20))),
                message,
                Ui.row(activity, progress)),
            1,
            6));
    tell("");
    setActivity("", 0);
  }

  public JComponent component() {
    return panel;
  }

  public void tell(String text) {
    message.setText(text.replace('\n', ' '));
    message.setToolTipText(Ui.tip(text));
    offer.setVisible(false);
  }

  /** Shows a message with a button, such as Undo, until the next message. */
  public void offer(String text, String label, Runnable action) {
    tell(text);
    offered = action;
    offer.setText(label);
    offer.setVisible(true);
  }

  /** Says what is running and what share of it is done. Empty text means that nothing is. */
  public void setActivity(String text, double done) {
    activity.setText(text);
    progress.setVisible(!text.isEmpty());
    progress.setValue((int) (1000 * done));
  }

  private void accept() {
    tell("");
    offered.run();
  }
}
