package org.fermiac.samplers.mclmc;

import java.util.Arrays;
import org.fermiac.core.State;
import org.fermiac.markov.Windows;
import org.fermiac.numerics.chains.ChainStatistics;

/**
 * Tunes the time L in which the direction is forgotten, to 0.4 of the time between effective draws.
 */
final class Decoherence {
  private static final double SHARE = 0.4;
  private static final double FIRST_WINDOW_OPENS = 0.2;
  private static final int MOST_COORDINATES = 32;
  private static final int MOST_DRAWS = 500;

  private final Windows windows = new Windows(30, 0.4, 0.6, 0.85);

  /** The window's draws of some coordinates, evenly spread. */
  private final double[][] series;

  private double time = 1;
  private double elapsed;
  private int count;

  Decoherence(int dimension) {
    series = new double[Math.min(dimension, MOST_COORDINATES)][MOST_DRAWS];
  }

  double time() {
    return time;
  }

  /** Takes a draw of warm-up, and the time since the last. */
  void learn(double[] position, double interval, double progress) {
    if (progress < FIRST_WINDOW_OPENS || windows.isOver()) {
      return;
    }
    if (count < MOST_DRAWS) {
      for (int k = 0; k < series.length; k++) {
        series[k][count] = position[k * position.length / series.length];
      }
      count++;
      elapsed += interval;
    }
    if (windows.closes(progress, count)) {
      double between =
          Arrays.stream(series)
              .mapToDouble(
                  draws -> elapsed / ChainStatistics.of(Arrays.copyOf(draws, count)).essMean())
              .average()
              .orElseThrow();
      // The time between effective draws goes as 1 / L, so the geometric mean is the fixed point.
      if (between > 0 && Double.isFinite(between)) {
        time = Math.sqrt(time * SHARE * between);
      }
      count = 0;
      elapsed = 0;
    }
  }

  void persist(State state) {
    time = state.real("time", time);
    elapsed = state.real("elapsed", elapsed);
    count = state.integer("count", count);
    state.matrix("series", series);
    windows.persist(state.part("windows"));
  }
}
