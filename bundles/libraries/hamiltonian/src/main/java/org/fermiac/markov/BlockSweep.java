package org.fermiac.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.Space;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.numerics.Variates;

/**
 * Metropolis–Hastings updates of a few coordinates at a time, for spaces with finite states. A
 * finite coordinate is proposed from frequencies learned in warm-up, and a real one takes a tuned
 * Gaussian step. A block can have any size, so zeros in the density cannot cut the chain off for
 * good.
 */
public final class BlockSweep implements Kernel {
  private static final double CHANCE_OF_A_LARGER_BLOCK = 0.3;
  private static final double UNIFORM_SHARE = 0.5;
  private static final double REAL_ACCEPTANCE = 0.44;

  private final Context context;
  private final UniformRandomProvider random;
  private final boolean whole;

  /** How often warm-up has seen each state of each coordinate, after one imagined visit to each. */
  private final double[][] visits;

  private final double[] logSteps;
  private final double[] candidate;
  private final int[] order;
  private long sweeps;

  /**
   * Makes a sweep for one chain.
   *
   * @param whole whether each move is one proposal for all coordinates at once
   */
  public BlockSweep(Context context, boolean whole) {
    this.context = context;
    this.whole = whole;
    random = context.random();
    Space space = context.space();
    visits = new double[space.dimension()][];
    for (int i = 0; i < visits.length; i++) {
      visits[i] = new double[space.states(i)];
      Arrays.fill(visits[i], 1);
    }
    logSteps = new double[visits.length];
    candidate = new double[visits.length];
    order = IntStream.range(0, visits.length).filter(i -> space.states(i) != 1).toArray();
  }

  @Override
  public void move(Site site, Density density, Output out) {
    double[] position = site.position();
    double total = 0;
    int proposals = 0;
    for (int update = 0; update < (whole ? 1 : order.length); update++) {
      System.arraycopy(position, 0, candidate, 0, candidate.length);
      int size = chooseBlock();
      double logCorrection = 0;
      for (int k = 0; k < size; k++) {
        logCorrection += redraw(order[k]);
      }
      if (!Arrays.equals(candidate, position)) {
        double acceptance =
            site.propose(candidate, density.logDensity(candidate), logCorrection, random, out);
        total += acceptance;
        proposals++;
        if (size == 1 && context.isWarmingUp()) {
          logSteps[order[0]] += (acceptance - REAL_ACCEPTANCE) / Math.sqrt(1 + sweeps / 30.0);
        }
      }
    }
    out.statistic(Statistics.ACCEPTANCE, proposals == 0 ? 1 : total / proposals);
    if (context.isWarmingUp()) {
      count(position);
    }
  }

  /** Shuffles a random set of coordinates to the front of the order, and returns how many. */
  private int chooseBlock() {
    int size = 0;
    while (size < order.length
        && (size == 0 || whole || random.nextDouble() < CHANCE_OF_A_LARGER_BLOCK)) {
      int chosen = size + random.nextInt(order.length - size);
      int coordinate = order[chosen];
      order[chosen] = order[size];
      order[size++] = coordinate;
    }
    return size;
  }

  /** Changes one coordinate of the candidate, and returns its term of the Hastings correction. */
  private double redraw(int i) {
    int states = visits[i].length;
    if (states == 0) {
      candidate[i] += Math.exp(logSteps[i]) * Variates.normal(random);
      return 0;
    }
    int state = 0;
    double left = random.nextDouble() - chance(i, 0);
    while (left >= 0 && state < states - 1) {
      left -= chance(i, ++state);
    }
    double ratio = chance(i, (int) candidate[i]) / chance(i, state);
    candidate[i] = state;
    return Math.log(ratio);
  }

  private double chance(int i, int state) {
    int states = visits[i].length;
    return UNIFORM_SHARE / states + (1 - UNIFORM_SHARE) * visits[i][state] / (sweeps + states);
  }

  private void count(double[] position) {
    sweeps++;
    for (int i = 0; i < visits.length; i++) {
      if (visits[i].length > 0) {
        visits[i][(int) position[i]]++;
      }
    }
  }

  @Override
  public void persist(State state) {
    state.matrix("visits", visits);
    state.reals("logSteps", logSteps);
    state.integers("order", order);
    sweeps = state.count("sweeps", sweeps);
  }
}
