package org.fermiac.ui;

import java.util.Map;
import org.jfree.data.Range;

/**
 * What a plot is asked to draw.
 *
 * @param zoom the part of each horizontal axis, by its label, to which the user has zoomed. The
 *     host sets the axes; a plot that thins may use this to show more detail.
 */
public record Scene(Selection selection, Theme theme, Map<String, Range> zoom) {
  public Scene {
    zoom = Map.copyOf(zoom);
  }

  public Scene(Selection selection, Theme theme) {
    this(selection, theme, Map.of());
  }
}
