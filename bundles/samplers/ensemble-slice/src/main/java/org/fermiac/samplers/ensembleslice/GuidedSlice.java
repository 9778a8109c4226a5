package org.fermiac.samplers.ensembleslice;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.markov.EnsembleMove;
import org.fermiac.markov.LineSlice;
import org.fermiac.markov.Walkers;
import org.fermiac.numerics.Vectors;

/**
 * A slice update along a direction from the other walkers (Karamanis and Beutler 2021, algorithm
 * 3).
 */
final class GuidedSlice implements EnsembleMove {
  private static final int MOST_STEPS = 100;

  private final Context context;
  private final boolean gaussian;
  private final LineSlice slice;
  private final double[] direction;
  private final double[] mean;
  private double width = 1;
  private long expansions;
  private long contractions;

  GuidedSlice(Context context, boolean gaussian) {
    this.context = context;
    this.gaussian = gaussian;
    int dimension = context.space().dimension();
    slice = new LineSlice(dimension, MOST_STEPS, context.random());
    direction = new double[dimension];
    mean = new double[dimension];
  }

  @Override
  public void move(int walker, Walkers walkers, Output out) {
    if (gaussian) {
      drawFromCovariance(walker, walkers);
    } else {
      walkers.difference(walker, direction);
    }
    // Two walkers coincide for a moment after a stranded one has been moved.
    if (Vectors.norm(direction) > 0) {
      slice.update(walkers.get(walker), direction, width, context.density(), out);
      expansions += slice.expansions();
      contractions += slice.contractions();
    }
  }

  /** A sum of deviations with Gaussian weights has the sample's covariance, and needs no matrix. */
  private void drawFromCovariance(int walker, Walkers walkers) {
    int others = walkers.count() - 1;
    Arrays.fill(direction, 0);
    Arrays.fill(mean, 0);
    double totalWeight = 0;
    for (int k = 0; k <= others; k++) {
      if (k != walker) {
        double weight = context.normal() * Math.sqrt(2.0 / others);
        Vectors.addScaled(weight, walkers.get(k).position(), direction);
        Vectors.addScaled(1.0 / others, walkers.get(k).position(), mean);
        totalWeight += weight;
      }
    }
    Vectors.addScaled(-totalWeight, mean, direction);
  }

  /** Balances stepping out against shrinking, ever more gently so that the width settles. */
  @Override
  public void tune() {
    double ratio = (2.0 * expansions + 1) / (expansions + contractions + 1);
    width *= Math.pow(ratio, 1 - 0.9 * context.warmupProgress());
    expansions = 0;
    contractions = 0;
  }

  @Override
  public void conclude(Output out) {
    out.figure("width", width);
  }

  @Override
  public void persist(State state) {
    width = state.real("width", width);
  }
}
