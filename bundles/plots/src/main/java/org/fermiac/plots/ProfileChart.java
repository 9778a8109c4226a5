package org.fermiac.plots;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.fermiac.plots.kinds.Sketch;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Theme;

/**
 * Performance profiles (Dolan and Moré 2002): how often each sampler is within a factor of the
 * best.
 */
public final class ProfileChart {
  /**
   * One sampler's ratios to the best, in rising order. A target that it did not run on has none.
   */
  public record Profile(String label, Color colour, List<Double> ratios) {}

  private ProfileChart() {}

  public static Figure draw(List<Profile> profiles, int targets, Theme theme) {
    double end =
        2
            * profiles.stream()
                .flatMap(profile -> profile.ratios().stream())
                .filter(Double::isFinite)
                .reduce(5.0, Math::max);
    Sketch sketch = new Sketch("Within this factor of the best", "Share of targets").logX();
    for (Profile profile : profiles) {
      List<Double> reached = profile.ratios().stream().filter(Double::isFinite).toList();
      // Each ratio is a corner of a staircase, from the share before it to the share after.
      double[] x = new double[2 * reached.size() + 2];
      double[] y = new double[x.length];
      Arrays.setAll(x, i -> i == 0 ? 1 : i == x.length - 1 ? end : reached.get((i - 1) / 2));
      Arrays.setAll(y, i -> Math.floorDiv(i, 2) / (double) targets);
      sketch.line(x, y, profile.colour(), 2);
    }
    return new Figure(theme, 1, List.of(sketch.chart()))
        .legend(
            profiles.stream()
                .map(profile -> new Figure.Key(profile.label(), profile.colour()))
                .toList())
        .note(
            "Higher is better. A sampler that failed on a target, or does not suit it, never reaches 1.");
  }
}
