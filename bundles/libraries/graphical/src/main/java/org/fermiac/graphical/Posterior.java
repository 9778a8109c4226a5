package org.fermiac.graphical;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Moments;

/**
 * The joint distribution of the eliminated variables, as a table for each given those eliminated
 * after it. Sums are done on logarithms, so that unlikely evidence is never mistaken for
 * impossible. Threads may share it.
 */
public final class Posterior {
  private static final int POWERS = 5;
  private static final int[][] BINOMIAL = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}, {1, 4, 6, 4, 1}};

  private final Elimination plan;
  private final double[][] conditionals;
  private final double[][] logMessages;
  private final double[][][] inputs;

  /** Where the fixed variables put each factor in its table. */
  private final int[] origins;

  private final int[] offsets;

  Posterior(Elimination plan) {
    this.plan = plan;
    int count = plan.buckets.length;
    conditionals = new double[count][];
    logMessages = new double[count][];
    inputs = new double[count][][];
    int mostInputs = 0;
    for (int b = 0; b < count; b++) {
      Bucket bucket = plan.buckets[b];
      conditionals[b] = new double[bucket.rows * bucket.states];
      logMessages[b] = new double[bucket.rows];
      inputs[b] =
          Stream.concat(
                  Arrays.stream(bucket.factors).mapToObj(f -> plan.factors.get(f).logValues),
                  Arrays.stream(bucket.children).mapToObj(c -> logMessages[c]))
              .toArray(double[][]::new);
      mostInputs = Math.max(mostInputs, inputs[b].length);
    }
    offsets = new int[mostInputs];
    origins = new int[plan.factors.size()];
    Arrays.fill(origins, -1);
  }

  /** Redoes the sums if a fixed variable has changed. Only the owner of an unshared copy may. */
  void condition(int[] assignment) {
    boolean changed = origins.length == 0;
    for (int f = 0; f < origins.length; f++) {
      int[] fixed = plan.fixed[f];
      int[] strides = plan.fixedStrides[f];
      int origin = 0;
      for (int i = 0; i < fixed.length; i++) {
        origin += strides[i] * assignment[fixed[i]];
      }
      changed |= origin != origins[f];
      origins[f] = origin;
    }
    for (int b = 0; changed && b < conditionals.length; b++) {
      eliminate(b);
    }
  }

  private void eliminate(int b) {
    Bucket bucket = plan.buckets[b];
    double[][] tables = inputs[b];
    double[] conditional = conditionals[b];
    rewind(bucket, offsets);
    for (int row = 0; row < bucket.rows; row++) {
      int from = row * bucket.states;
      double top = Double.NEGATIVE_INFINITY;
      for (int state = 0; state < bucket.states; state++) {
        double sum = 0;
        for (int input = 0; input < tables.length; input++) {
          sum += tables[input][offsets[input] + state * bucket.strides[input]];
        }
        conditional[from + state] = sum;
        top = sum > top ? sum : top;
      }
      double total = 0;
      for (int i = from; i < from + bucket.states; i++) {
        double log = conditional[i];
        conditional[i] = log == Double.NEGATIVE_INFINITY ? 0 : log == top ? 1 : Math.exp(log - top);
        total += conditional[i];
      }
      for (int i = from; total > 0 && i < from + bucket.states; i++) {
        conditional[i] /= total;
      }
      logMessages[b][row] = top + Math.log(total);
      bucket.advance(row, offsets);
    }
  }

  private void rewind(Bucket bucket, int[] at) {
    for (int input = 0; input < bucket.strides.length; input++) {
      at[input] = input < bucket.factors.length ? origins[bucket.factors[input]] : 0;
    }
  }

  /** The logarithm of the sum, over the eliminated variables, of the product of all factors. */
  public double logTotal() {
    double total = 0;
    for (int f : plan.constants) {
      total += plan.factors.get(f).logValues[origins[f]];
    }
    for (int b = 0; b < logMessages.length; b++) {
      total += plan.buckets[b].separator.length == 0 ? logMessages[b][0] : 0;
    }
    return total;
  }

  /** Overwrites the eliminated variables' entries with a joint draw. The total must not be zero. */
  public void draw(UniformRandomProvider random, int[] assignment) {
    for (int b = conditionals.length - 1; b >= 0; b--) {
      Bucket bucket = plan.buckets[b];
      int from = bucket.row(assignment) * bucket.states;
      assignment[bucket.variable] =
          choose(conditionals[b], from, bucket.states, random.nextDouble());
    }
  }

  /** Inverts one row of probabilities. Rounding never leads to a state of probability zero. */
  static int choose(double[] table, int from, int states, double uniform) {
    double rest = uniform;
    int chosen = 0;
    for (int state = 0; state < states && rest >= 0; state++) {
      double p = table[from + state];
      chosen = p > 0 ? state : chosen;
      rest -= p;
    }
    return chosen;
  }

  /** The probabilities of the states of each eliminated variable, in one backward pass. */
  public Map<Integer, double[]> marginals() {
    Map<Integer, double[]> marginals = new HashMap<>();
    double[][] ofSeparator = new double[conditionals.length][];
    Arrays.setAll(ofSeparator, b -> new double[plan.buckets[b].rows]);
    int[] at = new int[offsets.length];
    for (int b = conditionals.length - 1; b >= 0; b--) {
      Bucket bucket = plan.buckets[b];
      if (bucket.separator.length == 0) {
        ofSeparator[b][0] = 1;
      }
      double[] marginal = new double[bucket.states];
      rewind(bucket, at);
      for (int row = 0; row < bucket.rows; row++) {
        for (int state = 0; state < bucket.states; state++) {
          double joint = ofSeparator[b][row] * conditionals[b][row * bucket.states + state];
          marginal[state] += joint;
          for (int c = 0, input = bucket.factors.length; c < bucket.children.length; c++, input++) {
            ofSeparator[bucket.children[c]][at[input] + state * bucket.strides[input]] += joint;
          }
        }
        bucket.advance(row, at);
      }
      double total = Arrays.stream(marginal).sum();
      marginals.put(bucket.variable, Arrays.stream(marginal).map(p -> p / total).toArray());
    }
    return marginals;
  }

  /**
   * The moments of a sum with one term for each factor, such as an energy.
   *
   * @param terms for a factor's position in the plan, the term's values, laid out as its table is
   */
  public Moments momentsOfSum(IntFunction<double[]> terms) {
    double mean = powers(terms, 0)[1];
    double[] central = powers(terms, -mean);
    return Moments.central(mean, Math.max(0, central[2]), central[3], central[4]);
  }

  /** Carries the expected powers of partial sums along the same paths as the messages. */
  private double[] powers(IntFunction<double[]> terms, double shift) {
    double start = shift;
    for (int f : plan.constants) {
      start += terms.apply(f)[origins[f]];
    }
    double[] total = new double[POWERS];
    setPowers(start, total);
    double[][] below = new double[conditionals.length][];
    double[] local = new double[POWERS];
    int[] at = new int[offsets.length];
    for (int b = 0; b < below.length; b++) {
      Bucket bucket = plan.buckets[b];
      double[][] tables = Arrays.stream(bucket.factors).mapToObj(terms).toArray(double[][]::new);
      below[b] = new double[bucket.rows * POWERS];
      rewind(bucket, at);
      for (int row = 0; row < bucket.rows; row++) {
        for (int state = 0; state < bucket.states; state++) {
          double sum = 0;
          for (int input = 0; input < tables.length; input++) {
            sum += tables[input][at[input] + state * bucket.strides[input]];
          }
          setPowers(sum, local);
          for (int c = 0, input = tables.length; c < bucket.children.length; c++, input++) {
            int entry = at[input] + state * bucket.strides[input];
            addIndependent(below[bucket.children[c]], entry * POWERS, local);
          }
          for (int k = 0; k < POWERS; k++) {
            below[b][row * POWERS + k] += conditionals[b][row * bucket.states + state] * local[k];
          }
        }
        bucket.advance(row, at);
      }
      Arrays.stream(bucket.children).forEach(child -> below[child] = new double[0]);
      if (bucket.separator.length == 0) {
        addIndependent(below[b], 0, total);
      }
    }
    return total;
  }

  private static void setPowers(double value, double[] powers) {
    powers[0] = 1;
    for (int k = 1; k < POWERS; k++) {
      powers[k] = powers[k - 1] * value;
    }
  }

  /** Turns the expected powers of X into those of X + Y, by the binomial theorem. */
  private static void addIndependent(double[] ofY, int from, double[] ofX) {
    for (int k = POWERS - 1; k > 0; k--) {
      for (int j = 1; j <= k; j++) {
        ofX[k] += BINOMIAL[k][j] * ofX[k - j] * ofY[from + j];
      }
    }
  }
}
