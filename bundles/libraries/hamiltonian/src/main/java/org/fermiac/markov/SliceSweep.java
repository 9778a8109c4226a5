package org.fermiac.markov;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.jspecify.annotations.Nullable;

/**
 * A slice update along each of a set of directions in turn, each with a tuned width. The directions
 * are the axes or, as in Tibbits et al. (2014), ones learned in warm-up along which the target is
 * uncorrelated.
 */
public final class SliceSweep implements Kernel {
  /** Beyond this, a usual warm-up has too few draws to learn directions. */
  public static final int MOST_LEARNED_DIMENSIONS = 50;

  /** An update of a Gaussian costs fewest evaluations at a width of about this many mean jumps. */
  private static final double JUMPS_IN_A_WIDTH = 3.5;

  private final Context context;
  private final LineSlice slice;
  private final Metric metric;
  private final @Nullable ShapeLearner shape;
  private final Windows windows = Windows.geometric(5, 0.01, 0.8, 12);
  private final double[] widths;
  private final double[] axis;
  private final double[] direction;
  private int sweeps;

  /**
   * Makes a sweep for one chain.
   *
   * @param width where the tuning of each width starts
   * @param mostSteps the longest interval, in widths
   */
  public SliceSweep(Context context, boolean learnsDirections, double width, int mostSteps) {
    this.context = context;
    int dimension = context.space().dimension();
    slice = new LineSlice(dimension, mostSteps, context.random());
    metric = new Metric(dimension);
    shape = learnsDirections ? new ShapeLearner(metric, true) : null;
    widths = new double[dimension];
    Arrays.fill(widths, width);
    axis = new double[dimension];
    direction = new double[dimension];
  }

  @Override
  public void move(Site site, Density density, Output out) {
    boolean tuning = context.isWarmingUp();
    for (int i = 0; i < widths.length; i++) {
      double jump = slice.update(site, direction(i), widths[i], density, out);
      if (tuning) {
        widths[i] += (JUMPS_IN_A_WIDTH * Math.abs(jump) - widths[i]) / (sweeps + 2);
      }
    }
    if (tuning) {
      tune(site.position());
    }
  }

  private double[] direction(int i) {
    axis[i] = 1;
    metric.colour(axis, direction);
    axis[i] = 0;
    return direction;
  }

  private void tune(double[] position) {
    sweeps++;
    if (shape != null && !windows.isOver()) {
      shape.add(position);
    }
    if (windows.closes(context.warmupProgress(), sweeps)) {
      sweeps = 0;
      if (shape != null) {
        // Direction i starts at coordinate i. Each width keeps its length along that coordinate.
        Arrays.setAll(widths, i -> widths[i] * direction(i)[i]);
        shape.update();
        Arrays.setAll(widths, i -> widths[i] / direction(i)[i]);
      }
    }
  }

  @Override
  public void persist(State state) {
    state.reals("widths", widths);
    sweeps = state.integer("sweeps", sweeps);
    metric.persist(state.part("metric"));
    windows.persist(state.part("windows"));
    if (shape != null) {
      shape.persist(state.part("shape"));
    }
  }
}
