package org.fermiac.numerics.filtering;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Setting;
import org.fermiac.core.capability.StateSpace;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.weights.AliasTable;
import org.fermiac.numerics.weights.Resampling;
import org.jspecify.annotations.Nullable;

/**
 * The bootstrap filter (Gordon, Salmond and Smith 1993) and the auxiliary filter (Pitt and Shephard
 * 1999). It keeps the history of its latest pass, from which paths can be drawn. For one thread.
 */
public final class ParticleFilter {
  /** The setting by which users choose between the two filters. */
  public static final Setting<String> METHOD =
      Setting.choice(
          "method",
          "Whether to resample by the weights alone, or to look ahead to the next observation as well.",
          "bootstrap",
          "auxiliary");

  /** The share of resampling that ignores the look-ahead, which bounds the harm of a poor one. */
  private static final double DEFENSIVE = 0.1;

  private static final long MAX_HISTORY = 40_000_000;

  private final StateSpace model;
  private final UniformRandomProvider random;
  private final boolean auxiliary;
  private final int size;
  private final int width;
  private final double[][] states;
  private final double[][] weights;
  private final int[][] ancestors;
  private final double[] promise;
  private final double[] chances;
  private double[] parameters = {};

  /**
   * Makes a filter of this many particles, of the {@link #METHOD} in the context's settings.
   *
   * @throws SamplingException if its history would take too much memory
   */
  public ParticleFilter(Context context, StateSpace model, int size) {
    if (size > mostParticles(model)) {
      throw new SamplingException(
          "The history of "
              + size
              + " particles over "
              + model.times()
              + " times is too large to keep. Use at most "
              + mostParticles(model)
              + " particles.");
    }
    this.model = model;
    this.size = size;
    random = context.random();
    auxiliary = context.settings().get(METHOD).equals("auxiliary");
    width = model.stateDimension();
    states = new double[model.times()][size * width];
    weights = new double[model.times()][size];
    ancestors = new int[model.times()][size];
    promise = new double[size];
    chances = new double[size];
  }

  /** The largest filter that can be made for a model. */
  public static int mostParticles(StateSpace model) {
    return (int) (MAX_HISTORY / (model.times() * (model.stateDimension() + 1L)));
  }

  public int size() {
    return size;
  }

  /** Makes a pass, and returns the log of an unbiased estimate of the likelihood. It may be −∞. */
  public double pass(double[] atParameters) {
    return pass(atParameters, null);
  }

  /**
   * As {@link #pass(double[])}, but if a path is given, conditional on its survival (Andrieu,
   * Doucet and Holenstein 2010). The estimate is then that of a chain that has accepted the path.
   */
  public double pass(double[] atParameters, double @Nullable [] path) {
    parameters = atParameters.clone();
    model.drawInitial(parameters, states[0], random);
    int kept = path == null ? -1 : random.nextInt(size);
    double logLikelihood = 0;
    for (int t = 0; t < states.length; t++) {
      if (t > 0) {
        kept = resample(t, kept);
        gather(t - 1, ancestors[t], states[t]);
        model.propagate(parameters, t, states[t], random);
      }
      if (path != null) {
        System.arraycopy(path, t * width, states[t], kept * width, width);
      }
      double[] logWeights = weights[t];
      model.logObservation(parameters, t, states[t], logWeights);
      for (int n = 0; n < size; n++) {
        logWeights[n] =
            finite(
                auxiliary && t > 0
                    ? logWeights[n] - Math.log(promise[ancestors[t][n]])
                    : logWeights[n]);
      }
      logLikelihood += LogSpace.normalise(logWeights, weights[t]) - Math.log(size);
      if (!Double.isFinite(logLikelihood)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return logLikelihood;
  }

  private static double finite(double logDensity) {
    return Double.isFinite(logDensity) ? logDensity : Double.NEGATIVE_INFINITY;
  }

  /** Systematic resampling. If a particle must survive, returns where its child is put. */
  private int resample(int time, int survivor) {
    double[] shares = auxiliary ? lookAhead(time) : weights[time - 1];
    if (survivor < 0) {
      Resampling.SYSTEMATIC.resample(random, shares, ancestors[time]);
      return survivor;
    }
    // One tooth of the comb falls uniformly within the survivor's share, and that fixes the rest.
    double tooth =
        size * (Arrays.stream(shares, 0, survivor).sum() + random.nextDouble() * shares[survivor]);
    int child = Math.min(size - 1, (int) tooth);
    double cumulative = shares[0];
    for (int n = 0, parent = 0; n < size; n++) {
      while (cumulative * size <= tooth + (n - child) && parent < size - 1) {
        cumulative += shares[++parent];
      }
      ancestors[time][n] = n == child ? survivor : parent;
    }
    return child;
  }

  /** Sets each particle's promise, whose weighted mean is 1, and returns its chance of a child. */
  private double[] lookAhead(int time) {
    double[] before = weights[time - 1];
    model.logLookAhead(parameters, time, states[time - 1], promise);
    Arrays.setAll(promise, n -> before[n] > 0 ? finite(promise[n]) : Double.NEGATIVE_INFINITY);
    LogSpace.normalise(promise, promise);
    double mean = Vectors.dot(before, promise);
    Arrays.setAll(
        promise, n -> mean > 1e-300 ? DEFENSIVE + (1 - DEFENSIVE) * promise[n] / mean : 1);
    Arrays.setAll(chances, n -> before[n] * promise[n]);
    return chances;
  }

  private void gather(int time, int[] indices, double[] into) {
    double[] from = states[time];
    for (int n = 0; n < indices.length; n++) {
      for (int i = 0; i < width; i++) {
        into[n * width + i] = from[indices[n] * width + i];
      }
    }
  }

  /** The least, over time, of the effective number of particles in the latest pass. */
  public double leastEss() {
    return Arrays.stream(weights).mapToDouble(w -> 1 / Vectors.dot(w, w)).min().orElseThrow();
  }

  /**
   * Draws paths, given all observations, from a pass whose estimate was positive.
   *
   * @param backwardSteps Metropolis steps with which to change each ancestor (Bunch and Godsill
   *     2013); with none the paths follow the genealogy, and share their early states
   */
  public double[][] smooth(int count, int backwardSteps) {
    double[][] paths = new double[count][states.length * width];
    int[] chosen = new int[count];
    double[] later = new double[count * width];
    Resampling.SYSTEMATIC.resample(random, weights[states.length - 1], chosen);
    for (int t = states.length - 1; t >= 0; t--) {
      gather(t, chosen, later);
      for (int n = 0; n < count; n++) {
        System.arraycopy(later, n * width, paths[n], t * width, width);
        chosen[n] = ancestors[t][chosen[n]];
      }
      if (t > 0 && backwardSteps > 0) {
        reconsider(t, chosen, later, backwardSteps);
      }
    }
    return paths;
  }

  private void reconsider(int time, int[] parents, double[] children, int steps) {
    AliasTable table = new AliasTable(weights[time - 1]);
    double[] current = logTransitions(time, parents, children);
    int[] rivals = new int[parents.length];
    for (int step = 0; step < steps; step++) {
      Arrays.setAll(rivals, n -> table.draw(random));
      double[] proposed = logTransitions(time, rivals, children);
      for (int n = 0; n < parents.length; n++) {
        if (-Variates.exponential(random) < proposed[n] - current[n]) {
          parents[n] = rivals[n];
          current[n] = proposed[n];
        }
      }
    }
  }

  private double[] logTransitions(int time, int[] parents, double[] children) {
    double[] from = new double[children.length];
    double[] logDensities = new double[parents.length];
    gather(time - 1, parents, from);
    model.logTransition(parameters, time, from, children, logDensities);
    return logDensities;
  }

  /** Draws sequences in which each state is given only the observations up to its own time. */
  public double[][] filtered(int count) {
    double[][] sequences = new double[count][states.length * width];
    for (int t = 0; t < states.length; t++) {
      AliasTable table = new AliasTable(weights[t]);
      for (double[] sequence : sequences) {
        System.arraycopy(states[t], table.draw(random) * width, sequence, t * width, width);
      }
    }
    return sequences;
  }
}
