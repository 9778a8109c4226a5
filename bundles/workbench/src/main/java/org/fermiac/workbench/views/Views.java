package org.fermiac.workbench.views;

import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.fermiac.core.Descriptor;
import org.fermiac.ui.View;
import org.fermiac.ui.Workbench;
import org.fermiac.workbench.widgets.Ui;

/** The views that come with the workbench. They are docked just as those of plug-ins are. */
public final class Views {
  private record BuiltIn(
      Descriptor descriptor, View.Place place, Function<Site, JComponent> builder) implements View {
    @Override
    public JComponent create(Workbench workbench) {
      return builder.apply((Site) workbench);
    }
  }

  private Views() {}

  /** By id, in the order of the View menu. */
  public static Map<String, View> builtIn() {
    return Stream.of(
            view("welcome", "Welcome", View.Place.CENTRE, site -> new WelcomeView(site).build()),
            view("setup", "Set-up", View.Place.SIDE, site -> new SetUpView(site).build()),
            view("runs", "Runs", View.Place.SIDE, site -> new RunsView(site).build()),
            view("results", "Results", View.Place.CENTRE, site -> new ResultsView(site).build()),
            view("samplers", "Samplers", View.Place.BOTTOM, site -> new SamplersView(site).build()),
            view(
                "comparison",
                "Comparison",
                View.Place.CENTRE,
                site -> new ComparisonView(site).build()),
            view("plots", "Plots", View.Place.CENTRE, site -> new PlotsView(site).build()),
            view(
                "variables",
                "Variables",
                View.Place.BOTTOM,
                site -> new VariablesView(site).build()),
            view("findings", "Findings", View.Place.BOTTOM, site -> new FindingsView(site).build()),
            view("progress", "Progress", View.Place.BOTTOM, site -> new ProgressView(site).build()),
            view("watch", "Watch", View.Place.CENTRE, site -> new WatchView(site).build()),
            view("editor", "Stan editor", View.Place.CENTRE, site -> new EditorView(site).build()),
            view("check", "Check", View.Place.BOTTOM, site -> new CheckView(site).build()),
            view("plugins", "Plug-ins", View.Place.CENTRE, site -> new PluginsView(site).build()))
        .collect(
            Collectors.toMap(
                view -> view.descriptor().id(), view -> view, (a, b) -> a, LinkedHashMap::new));
  }

  private static View view(
      String id, String name, View.Place place, Function<Site, JComponent> builder) {
    return new BuiltIn(Descriptor.of(id, name, "The " + name + " view."), place, builder);
  }

  /** A view's content under a strip of controls. */
  public static JComponent under(JComponent controls, JComponent content) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(Ui.padded(controls, 4, 8), BorderLayout.NORTH);
    panel.add(content);
    return panel;
  }
}
