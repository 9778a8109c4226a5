package org.fermiac.workbench.shell;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.andrewauclair.moderndocking.DockableTabPreference;
import io.github.andrewauclair.moderndocking.DockingRegion;
import io.github.andrewauclair.moderndocking.api.DockingAPI;
import io.github.andrewauclair.moderndocking.api.RootDockingPanelAPI;
import io.github.andrewauclair.moderndocking.internal.DockedTabbedPanel;
import io.github.andrewauclair.moderndocking.layouts.ApplicationLayout;
import io.github.andrewauclair.moderndocking.layouts.DockingLayoutNode;
import io.github.andrewauclair.moderndocking.layouts.DockingSplitPanelNode;
import io.github.andrewauclair.moderndocking.layouts.DockingTabPanelNode;
import io.github.andrewauclair.moderndocking.layouts.WindowLayout;
import io.github.andrewauclair.moderndocking.settings.Settings;
import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.xml.stream.XMLStreamException;
import org.fermiac.ui.View;
import org.fermiac.ui.Workbench;
import org.fermiac.workbench.widgets.Glyph;
import org.fermiac.workbench.widgets.Hinted;
import org.fermiac.workbench.widgets.Look;
import org.fermiac.workbench.widgets.Ui;
import org.jspecify.annotations.Nullable;

/** The views of one window, and their layout in each perspective. */
public final class Dock {
  private static final int SIDE_WIDTH = 336;
  private static final String PERSPECTIVE = "perspective";

  private final JFrame frame;
  private final Preferences preferences;
  private final Function<Pane, Workbench> workbenches;
  private final DockingAPI docking;
  private final RootDockingPanelAPI root;
  private final Map<String, Pane> panes = new LinkedHashMap<>();
  private final Timer builder = new Timer(80, null);
  private Perspective perspective;
  private Runnable onPerspective = () -> {};

  public Dock(JFrame frame, Preferences preferences, Function<Pane, Workbench> workbenches) {
    this.frame = frame;
    this.preferences = preferences;
    this.workbenches = workbenches;
    Settings.setDefaultTabPreference(DockableTabPreference.TOP_ALWAYS);
    Settings.setActiveHighlighterEnabled(false);
    DockedTabbedPanel.setSettingsIcon(Glyph.MORE.in("muted"));
    docking = new DockingAPI(frame) {};
    root =
        new RootDockingPanelAPI(docking, frame) {
          private static final long serialVersionUID = 1L;
        };
    root.setEmptyPanel(
        new Hinted(
            new JPanel(),
            "Every view is closed. Open one from the View menu, or reset the layout there."));
    docking.addDockingListener(event -> SwingUtilities.invokeLater(this::polish));
    String last = preferences.get(PERSPECTIVE, "");
    perspective =
        Arrays.stream(Perspective.values())
            .filter(p -> p.name().equals(last))
            .findFirst()
            .orElse(Perspective.COMPARE);
  }

  public JComponent component() {
    return root;
  }

  public Perspective perspective() {
    return perspective;
  }

  public void onPerspective(Runnable listener) {
    onPerspective = listener;
  }

  /** Brings the panes into line with the views that exist, by their ids. */
  @SuppressWarnings("ReferenceEquality") // A reloaded plug-in is a new object.
  public void setViews(Map<String, View> views) {
    views.keySet().forEach(this::pane);
    panes.forEach(
        (id, pane) -> {
          if (pane.view().orElse(null) != views.get(id)) {
            pane.setView(views.get(id));
            docking.updateTabInfo(pane);
          }
        });
  }

  /** Lays out the perspective that was last in use. */
  public void start() {
    restore();
    // Building a view for the first time loads its classes. Do it early, not in the middle of a
    // run.
    Iterator<Pane> unbuilt =
        panes.values().stream()
            .filter(
                pane ->
                    Arrays.stream(Perspective.values())
                        .anyMatch(home -> home.has(pane.getPersistentID())))
            .toList()
            .iterator();
    builder.addActionListener(
        event -> {
          if (unbuilt.hasNext()) {
            unbuilt.next().build();
          } else {
            builder.stop();
            remember();
          }
        });
    builder.start();
  }

  public void switchTo(Perspective next) {
    if (next != perspective) {
      remember();
      perspective = next;
      restore();
    }
    onPerspective.run();
  }

  public void reset() {
    preferences.remove(layoutKey());
    restore();
  }

  /** Brings a view to the front: here if it is open, else in its own perspective, else here. */
  public void show(String id) {
    Pane pane = panes.get(id);
    if (pane == null) {
      return;
    }
    if (!pane.isShowing()) {
      unmaximise();
    }
    if (!docking.isDocked(pane) && !perspective.has(id)) {
      Arrays.stream(Perspective.values())
          .filter(home -> home.has(id))
          .findFirst()
          .ifPresent(this::switchTo);
    }
    if (!docking.isDocked(pane)) {
      dock(pane);
    }
    if (!pane.isShowing()) {
      docking.bringToFront(pane);
    }
    pane.build();
  }

  /** Shows a view and moves the keyboard there. */
  public void focus(String id) {
    show(id);
    SwingUtilities.invokeLater(
        () -> Optional.ofNullable(panes.get(id)).ifPresent(Pane::transferFocus));
  }

  public boolean isShowing(String id) {
    return Optional.ofNullable(panes.get(id)).filter(Pane::isShowing).isPresent();
  }

  /** Moves the keyboard to the next view in sight. */
  public void focusNext() {
    List<Pane> showing = panes.values().stream().filter(Pane::isShowing).toList();
    if (!showing.isEmpty()) {
      focus(
          showing
              .get((focused().map(showing::indexOf).orElse(-1) + 1) % showing.size())
              .getPersistentID());
    }
  }

  /** Maximises the view that has the keyboard, or restores the one that is maximised. */
  public void toggleMaximised() {
    Optional<Pane> pane = focused();
    if (!unmaximise()) {
      pane.ifPresent(docking::maximize);
    }
    pane.ifPresent(shown -> focus(shown.getPersistentID()));
  }

  public void closeFocused() {
    Optional<Pane> pane = focused();
    unmaximise();
    pane.ifPresent(docking::undock);
  }

  /** Puts the present layout in the preferences. */
  public void remember() {
    preferences.put(PERSPECTIVE, perspective.name());
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    try {
      docking
          .getLayoutPersistence()
          .saveLayoutToOutputStream(xml, docking.getDockingState().getApplicationLayout());
      preferences.put(layoutKey(), Base64.getEncoder().encodeToString(xml.toByteArray()));
    } catch (XMLStreamException e) {
      preferences.remove(layoutKey());
    }
  }

  public void close() {
    builder.stop();
    panes.values().forEach(pane -> pane.setView(null));
    docking.uninitialize();
  }

  /** Redoes what Modern Docking gives its panels, which follows no theme and names no button. */
  public void polish() {
    docking.getRootPanels().values().forEach(Dock::polish);
  }

  private static void polish(Container container) {
    if (container instanceof DockedTabbedPanel tabs) {
      tabs.setBorder(BorderFactory.createLineBorder(Look.colour("line")));
    } else if (container instanceof JTabbedPane tabs
        && tabs.getClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT)
            instanceof JPanel trailing) {
      Ui.named(tabs, "Views");
      Ui.styled(trailing, "chrome");
      Ui.named((JComponent) trailing.getComponent(0), "View options");
    }
    for (Component child : container.getComponents()) {
      if (child instanceof Container inner && !(child instanceof Pane)) {
        polish(inner);
      }
    }
  }

  private Pane pane(String id) {
    return panes.computeIfAbsent(
        id,
        key -> {
          Pane pane = new Pane(key, workbenches);
          docking.registerDockable(pane);
          return pane;
        });
  }

  private Optional<Pane> focused() {
    Component owner =
        KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
    return Optional.ofNullable((Pane) SwingUtilities.getAncestorOfClass(Pane.class, owner));
  }

  private boolean unmaximise() {
    List<Pane> maximised = panes.values().stream().filter(docking::isMaximized).toList();
    maximised.forEach(docking::minimize);
    return !maximised.isEmpty();
  }

  private void dock(Pane pane) {
    View.Place place = pane.view().map(View::place).orElse(View.Place.CENTRE);
    Optional<Pane> neighbour =
        perspective.views(place).stream().map(this::pane).filter(docking::isDocked).findFirst();
    if (neighbour.isPresent()) {
      docking.dock(pane, neighbour.get(), DockingRegion.CENTER);
    } else {
      switch (place) {
        case SIDE -> docking.dock(pane, frame, DockingRegion.WEST, 0.25);
        case CENTRE -> docking.dock(pane, frame, DockingRegion.EAST, 0.7);
        case BOTTOM -> docking.dock(pane, frame, DockingRegion.SOUTH, 0.3);
      }
    }
  }

  private String layoutKey() {
    return "layout." + perspective.name();
  }

  private void restore() {
    unmaximise();
    try {
      docking.getDockingState().restoreApplicationLayout(remembered().orElseGet(this::standard));
    } catch (XMLStreamException | RuntimeException e) {
      // A damaged layout is not worth a message: the standard one takes its place.
      docking.getDockingState().restoreApplicationLayout(standard());
    }
    polish();
    onPerspective.run();
  }

  private Optional<ApplicationLayout> remembered() throws XMLStreamException {
    String saved = preferences.get(layoutKey(), "");
    if (saved.isEmpty()) {
      return Optional.empty();
    }
    ApplicationLayout layout =
        docking
            .getLayoutPersistence()
            .loadApplicationLayoutFromInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(saved)));
    DockingLayoutNode main = layout.getMainFrameLayout().getRootNode();
    // The frame keeps its own size and place, whichever perspective it shows.
    ApplicationLayout unsized = new ApplicationLayout(new WindowLayout(main));
    register(main);
    for (WindowLayout floating : layout.getFloatingFrameLayouts()) {
      register(floating.getRootNode());
      unsized.addFrame(floating);
    }
    return Optional.of(unsized);
  }

  /** Gives every view of a layout a pane, though its plug-in may not have started yet. */
  private void register(@Nullable DockingLayoutNode node) {
    if (node instanceof DockingSplitPanelNode split) {
      register(split.getLeft());
      register(split.getRight());
    } else if (node instanceof DockingTabPanelNode tabs) {
      tabs.getPersistentIDs().forEach(tab -> pane(tab.getPersistentID()));
    }
  }

  private ApplicationLayout standard() {
    DockingLayoutNode node = tabs(View.Place.CENTRE);
    if (!perspective.views(View.Place.BOTTOM).isEmpty()) {
      node =
          new DockingSplitPanelNode(
              docking,
              node,
              tabs(View.Place.BOTTOM),
              JSplitPane.VERTICAL_SPLIT,
              perspective.centreShare(),
              "");
    }
    if (!perspective.views(View.Place.SIDE).isEmpty()) {
      double share =
          Math.max(0.2, Math.min(0.4, (double) UIScale.scale(SIDE_WIDTH) / frame.getWidth()));
      node =
          new DockingSplitPanelNode(
              docking, tabs(View.Place.SIDE), node, JSplitPane.HORIZONTAL_SPLIT, share, "");
    }
    return new ApplicationLayout(new WindowLayout(node));
  }

  private DockingLayoutNode tabs(View.Place place) {
    List<Pane> members = perspective.views(place).stream().map(this::pane).toList();
    DockingTabPanelNode tabs =
        new DockingTabPanelNode(docking, members.get(0).getPersistentID(), "", "", "", "");
    members.forEach(pane -> tabs.addTab(pane.getPersistentID(), "", "", "", ""));
    return tabs;
  }
}
