package org.fermiac.workbench.shell;

import java.util.Arrays;
import java.util.List;
import org.fermiac.ui.View;

/** An arrangement of views for one kind of work. */
public enum Perspective {
  COMPARE(
      "Compare", "setup runs", "welcome results comparison", "samplers findings progress", 0.71),
  EXPLORE("Explore", "runs", "plots", "variables findings", 0.63),
  WATCH("Watch", "setup", "watch", "", 1),
  PLUGINS("Plug-ins", "", "plugins", "check", 0.56);

  private final String title;
  private final String side;
  private final String centre;
  private final String bottom;
  private final double centreShare;

  Perspective(String title, String side, String centre, String bottom, double centreShare) {
    this.title = title;
    this.side = side;
    this.centre = centre;
    this.bottom = bottom;
    this.centreShare = centreShare;
  }

  public String title() {
    return title;
  }

  /** The ids of the views that it starts with in one place. */
  List<String> views(View.Place place) {
    String ids =
        switch (place) {
          case SIDE -> side;
          case CENTRE -> centre;
          case BOTTOM -> bottom;
        };
    return ids.isEmpty() ? List.of() : List.of(ids.split(" "));
  }

  /** The share of the height that the centre takes. */
  double centreShare() {
    return centreShare;
  }

  boolean has(String id) {
    return Arrays.stream(View.Place.values()).anyMatch(place -> views(place).contains(id));
  }
}
