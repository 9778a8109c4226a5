package org.fermiac.workbench.views;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.fermiac.core.Descriptor;
import org.fermiac.workbench.session.Draft;
import org.fermiac.workbench.widgets.Glyph;
import org.fermiac.workbench.widgets.Paragraph;
import org.fermiac.workbench.widgets.SettingsForm;
import org.fermiac.workbench.widgets.Stack;
import org.fermiac.workbench.widgets.Ui;

/**
 * One sampler in the set-up: its tick, its sentence or the reason it does not fit, and its form.
 */
final class SamplerRow {
  private final Site site;
  private final Draft draft;
  private final Draft.Choice choice;
  private final Descriptor descriptor;
  private final JCheckBox tick = Ui.literal(new JCheckBox());
  private final Paragraph sentence = new Paragraph("", "muted minor");
  private final Paragraph settings = new Paragraph("", "minor");
  private final Stack details = new Stack(5);
  private final Stack row;

  SamplerRow(Site site, Draft.Choice choice) {
    this.site = site;
    this.choice = choice;
    draft = site.session().draft();
    descriptor = draft.descriptor(choice);
    tick.setText(descriptor.name());
    tick.setName(descriptor.id());
    tick.setBorder(BorderFactory.createEmptyBorder());
    tick.setToolTipText(Ui.tip(descriptor.id() + "\n" + descriptor.paper()));
    tick.addActionListener(event -> draft.tick(choice, tick.isSelected()));
    details.setVisible(false);
    Stack below = new Stack(3, sentence, settings, details);
    below.setBorder(new ScaledEmptyBorder(0, 21, 0, 0));
    row =
        new Stack(
            0,
            Ui.line(
                null,
                tick,
                Ui.tool(Glyph.SETTINGS, "Settings of " + descriptor.name(), this::toggle)),
            below);
    if (isTwin()
        && choice.isTicked()
        && draft.choices().stream()
            .limit(draft.choices().indexOf(choice))
            .anyMatch(other -> other.spec().equals(choice.spec()))) {
      toggle();
    }
  }

  JComponent component() {
    return row;
  }

  boolean describes(Descriptor current) {
    return descriptor.equals(current);
  }

  boolean matches(String query) {
    return Ui.matches(
        query,
        String.join(
            " ", descriptor.id(), descriptor.name(), descriptor.summary(), descriptor.paper()));
  }

  void refresh() {
    String objection = draft.objection(choice);
    tick.setSelected(choice.isTicked());
    tick.setEnabled(objection.isEmpty() || choice.isTicked());
    sentence.say(objection.isEmpty() ? descriptor.summary() : objection);
    Ui.styled(sentence, !objection.isEmpty() && choice.isTicked() ? "error minor" : "muted minor");
    settings.say(
        choice.spec().settings().isEmpty() || details.isVisible() ? "" : choice.spec().toString());
  }

  private boolean isTwin() {
    return draft.choices().stream()
            .filter(other -> other.spec().id().equals(descriptor.id()))
            .count()
        > 1;
  }

  private void toggle() {
    details.setVisible(!details.isVisible());
    if (details.isVisible()) {
      JPanel actions =
          Ui.row(
              Ui.named(
                  Ui.flat(Glyph.TICK, "Check", () -> site.desk().check(choice.spec())),
                  "Check " + descriptor.name()),
              Ui.named(
                  Ui.flat(Glyph.ADD, "Add again", () -> draft.addAgain(choice)),
                  "Add " + descriptor.name() + " again"));
      if (isTwin()) {
        actions.add(
            Ui.tool(
                Glyph.DELETE,
                "Remove this copy",
                () -> {
                  if (isTwin()) {
                    draft.remove(choice);
                  }
                }));
      }
      details.fill(
          List.of(
              new Paragraph(descriptor.paper(), "muted minor"),
              new SettingsForm(
                      descriptor.settings(),
                      choice.spec().settings(),
                      site.desk().dialogs(),
                      typed -> draft.edit(choice, typed))
                  .component(),
              Ui.line(actions, null, null)));
    }
    refresh();
  }
}
