package org.fermiac.numerics.optimise;

import org.fermiac.numerics.Vectors;

/**
 * Maximises a function by limited-memory BFGS (Nocedal and Wright 2006, algorithm 7.5).
 *
 * <p>Call {@link #maximise} for the mode, or {@link #step} in a loop to see the path.
 */
public final class Lbfgs {
  /** Where the search stands. */
  public enum Status {
    /** More steps may rise further. */
    SEARCHING,
    /** The rise still to be had is negligible. */
    CONVERGED,
    /** No higher point was found although the gradient promises one: an edge, a kink or noise. */
    STALLED,
    /** The function keeps rising at a vast distance or height, as an improper density does. */
    UNBOUNDED,
    /** The value or the gradient is not finite at the starting point. */
    BAD_START
  }

  private static final int DEFAULT_MEMORY = 10;
  private static final double VAST = 1e100;

  /** Rises are relative to max(1, |value|). */
  private static final double NEGLIGIBLE_RISE = 1e-14;

  private static final double RISE_LOST_IN_NOISE = 1e-9;

  private final LineSearch line;
  private final double[] position;
  private final double[] gradient;
  private final double[] direction;
  private final double[][] moves;
  private final double[][] gradientDrops;
  private final double[] curvatures;
  private final double[] coefficients;
  private double value;
  private int pairs;
  private int iterations;
  private Status status;

  /** Starts a search, evaluating the objective once. */
  public Lbfgs(Objective objective, double[] start) {
    this(objective, start, DEFAULT_MEMORY);
  }

  /** Starts a search that remembers the curvature of the last {@code memory} steps. */
  public Lbfgs(Objective objective, double[] start, int memory) {
    if (memory < 1) {
      throw new IllegalArgumentException(
          "L-BFGS must remember at least 1 step, not " + memory + ".");
    }
    line = new LineSearch(objective, start.length);
    position = start.clone();
    gradient = new double[start.length];
    direction = new double[start.length];
    moves = new double[memory][start.length];
    gradientDrops = new double[memory][start.length];
    curvatures = new double[memory];
    coefficients = new double[memory];
    value = objective.valueAndGradient(position, gradient);
    status =
        Double.isFinite(value) && Vectors.isFinite(gradient) ? Status.SEARCHING : Status.BAD_START;
  }

  /** Searches until it ends or has taken {@code maxIterations} steps, and returns the search. */
  public static Lbfgs maximise(Objective objective, double[] start, int maxIterations) {
    Lbfgs search = new Lbfgs(objective, start);
    while (search.status == Status.SEARCHING && search.iterations < maxIterations) {
      search.step();
    }
    return search;
  }

  /** Moves to a higher point; returns false, without moving, once the search has ended. */
  public boolean step() {
    if (status != Status.SEARCHING) {
      return false;
    }
    double scale = Math.max(1, Math.abs(value));
    double promised = chooseDirection();
    if (promised == 0
        || (pairs > 0
            && promised > 0
            && promised < NEGLIGIBLE_RISE * scale
            && coordinatesSettled(scale))) {
      status = Status.CONVERGED;
      return false;
    }
    boolean rose = search(promised);
    if (!rose && pairs > 0) {
      pairs = 0;
      rose = search(chooseDirection());
    }
    if (!rose) {
      status = Math.abs(promised) < RISE_LOST_IN_NOISE * scale ? Status.CONVERGED : Status.STALLED;
      return false;
    }
    accept();
    if (value > VAST || Vectors.norm(position) > VAST) {
      status = Status.UNBOUNDED;
    }
    return true;
  }

  /** Guards against a remembered curvature that is far too high along a direction not yet tried. */
  private boolean coordinatesSettled(double scale) {
    for (int i = 0; i < position.length; i++) {
      if (Math.abs(gradient[i]) * Math.max(1, Math.abs(position[i])) > 1e-5 * scale) {
        return false;
      }
    }
    return true;
  }

  private boolean search(double slope) {
    return slope > 0 && line.search(position, value, slope, direction, 1);
  }

  /** The two-loop recursion. Returns the slope along the direction. */
  private double chooseDirection() {
    System.arraycopy(gradient, 0, direction, 0, gradient.length);
    if (pairs == 0) {
      double largest = 1;
      for (double component : gradient) {
        largest = Math.max(largest, Math.abs(component));
      }
      // Far from the origin, a step of length 1 would be lost in rounding.
      Vectors.scale(Math.max(1, 1e-4 * Vectors.norm(position)) / largest, direction);
      return Vectors.dot(gradient, direction);
    }
    int oldest = Math.max(0, pairs - moves.length);
    for (int pair = pairs - 1; pair >= oldest; pair--) {
      int k = pair % moves.length;
      coefficients[k] = Vectors.dot(moves[k], direction) / curvatures[k];
      Vectors.addScaled(-coefficients[k], gradientDrops[k], direction);
    }
    int newest = (pairs - 1) % moves.length;
    Vectors.scale(
        curvatures[newest] / Vectors.dot(gradientDrops[newest], gradientDrops[newest]), direction);
    for (int pair = oldest; pair < pairs; pair++) {
      int k = pair % moves.length;
      double correction = Vectors.dot(gradientDrops[k], direction) / curvatures[k];
      Vectors.addScaled(coefficients[k] - correction, moves[k], direction);
    }
    return Vectors.dot(gradient, direction);
  }

  private void accept() {
    double curvature = 0;
    for (int i = 0; i < position.length; i++) {
      curvature += (line.position[i] - position[i]) * (gradient[i] - line.gradient[i]);
    }
    // A pair without positive curvature would make the next direction point downhill.
    if (curvature > 0 && Double.isFinite(curvature)) {
      int k = pairs++ % moves.length;
      curvatures[k] = curvature;
      for (int i = 0; i < position.length; i++) {
        moves[k][i] = line.position[i] - position[i];
        gradientDrops[k][i] = gradient[i] - line.gradient[i];
      }
    }
    System.arraycopy(line.position, 0, position, 0, position.length);
    System.arraycopy(line.gradient, 0, gradient, 0, gradient.length);
    value = line.value;
    iterations++;
  }

  /** Returns a copy of the highest point so far. */
  public double[] position() {
    return position.clone();
  }

  /** Returns a copy of the gradient there. */
  public double[] gradient() {
    return gradient.clone();
  }

  /** Returns the value there. */
  public double value() {
    return value;
  }

  /** Returns the number of steps taken. */
  public int iterations() {
    return iterations;
  }

  /** Returns whether the search has ended, and why. */
  public Status status() {
    return status;
  }
}
