package org.fermiac.markov;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Event;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.numerics.Variates;

/** One slice-sampling update along a line, by stepping out and shrinkage (Neal 2003, section 4). */
public final class LineSlice {
  /**
   * Enough to shrink any interval to a point. Only a density that is not repeatable uses them up.
   */
  private static final int MOST_CONTRACTIONS = 3000;

  private final UniformRandomProvider random;
  private final int mostSteps;
  private final double[] candidate;
  private int expansions;
  private int contractions;

  /**
   * Makes an updater for one chain.
   *
   * @param mostSteps the longest interval, in widths
   */
  public LineSlice(int dimension, int mostSteps, UniformRandomProvider random) {
    this.random = random;
    this.mostSteps = mostSteps;
    candidate = new double[dimension];
  }

  /**
   * Moves the site along the direction. The last point evaluated is the one it moves to.
   *
   * @param width the first interval's length, as a multiple of the direction
   * @return how far it moved, as a multiple of the direction
   */
  public double update(Site site, double[] direction, double width, Density density, Output out) {
    double level = site.logDensity() - Variates.exponential(random);
    double left = -width * random.nextDouble();
    double right = left + width;
    // Sharing the limit between the two sides at random keeps the update reversible.
    int leftSteps = random.nextInt(mostSteps);
    expansions = 0;
    for (int k = 0;
        k < leftSteps && density.logDensity(along(site, direction, left)) > level;
        k++) {
      left -= width;
      expansions++;
    }
    for (int k = leftSteps + 1;
        k < mostSteps && density.logDensity(along(site, direction, right)) > level;
        k++) {
      right += width;
      expansions++;
    }
    if (out.isWatched()) {
      out.event(
          Event.of(
              Event.Kind.SLICE,
              along(site, direction, left).clone(),
              along(site, direction, right)));
    }
    for (contractions = 0; contractions < MOST_CONTRACTIONS; contractions++) {
      double distance = left + (right - left) * random.nextDouble();
      double logDensity = density.logDensity(along(site, direction, distance));
      boolean inside = logDensity >= level;
      if (out.isWatched()) {
        out.event(Event.proposal(site.position(), candidate, inside));
      }
      if (inside) {
        site.moveTo(candidate, logDensity);
        return distance;
      } else if (distance < 0) {
        left = distance;
      } else {
        right = distance;
      }
    }
    throw new SamplingException(
        "A slice shrank to the current point, and the density there had changed. Slice sampling needs a density that gives the same value each time.");
  }

  private double[] along(Site site, double[] direction, double distance) {
    double[] position = site.position();
    for (int i = 0; i < candidate.length; i++) {
      candidate[i] = position[i] + distance * direction[i];
    }
    return candidate;
  }

  /** The times that the last update stepped out. */
  public int expansions() {
    return expansions;
  }

  /** The times that the last update shrank its interval. */
  public int contractions() {
    return contractions;
  }
}
