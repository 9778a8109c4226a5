package org.fermiac.targets.chain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fermiac.numerics.LogSpace;

/** What one transition matrix does in the long run. */
final class LongRun {
  private final double[] matrix;
  private final int size;

  /** For each state, those that it can reach, itself included. */
  private final BitSet[] reaches;

  LongRun(double[] matrix, int size) {
    this.matrix = matrix;
    this.size = size;
    reaches = new BitSet[size];
    for (int from = 0; from < size; from++) {
      reaches[from] = new BitSet();
      for (int to = 0; to < size; to++) {
        reaches[from].set(to, to == from || p(from, to) > 0);
      }
    }
    for (int via = 0; via < size; via++) {
      for (BitSet reach : reaches) {
        if (reach.get(via)) {
          reach.or(reaches[via]);
        }
      }
    }
  }

  private double p(int from, int to) {
    return matrix[from * size + to];
  }

  private boolean isRecurrent(int state) {
    return reaches[state].stream().allMatch(other -> reaches[other].get(state));
  }

  /** The communicating classes that cannot be left. */
  List<int[]> closedClasses() {
    return IntStream.range(0, size)
        .filter(state -> reaches[state].nextSetBit(0) == state && isRecurrent(state))
        .mapToObj(state -> reaches[state].stream().toArray())
        .toList();
  }

  int[] transientStates() {
    return IntStream.range(0, size).filter(state -> !isRecurrent(state)).toArray();
  }

  /** The greatest period of any state that can be returned to. */
  int longestPeriod() {
    int longest = 1;
    int[] depth = new int[size];
    for (int root = 0; root < size; root++) {
      if (depth[root] == 0) {
        longest = Math.max(longest, period(root, depth));
      }
    }
    return longest;
  }

  /**
   * The period divides the gap in search depth across each link within the class (Denardo 1977).
   */
  private int period(int root, int[] depth) {
    int period = 0;
    depth[root] = 1;
    Deque<Integer> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      int from = queue.remove();
      for (int to = 0; to < size; to++) {
        if (p(from, to) > 0 && reaches[to].get(root)) {
          if (depth[to] == 0) {
            depth[to] = depth[from] + 1;
            queue.add(to);
          }
          period = ArithmeticUtils.gcd(period, depth[from] + 1 - depth[to]);
        }
      }
    }
    return period;
  }

  /** By the state reduction of Grassmann, Taksar and Heyman (1985), which never subtracts. */
  double[] stationary(int[] closed) {
    double[][] a = submatrix(closed, closed.length);
    for (int last = a.length - 1; last > 0; last--) {
      double leaving = Arrays.stream(a[last], 0, last).sum();
      for (int i = 0; i < last; i++) {
        a[i][last] /= leaving;
        for (int j = 0; j < last; j++) {
          a[i][j] += a[i][last] * a[last][j];
        }
      }
    }
    // The ratios can pass the range of a double, as they do in a long queue.
    double[] logs = new double[a.length];
    for (int j = 1; j < a.length; j++) {
      logs[j] = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < j; i++) {
        logs[j] = LogSpace.logSumExp(logs[j], logs[i] + Math.log(a[i][j]));
      }
    }
    LogSpace.normalise(logs, logs);
    return logs;
  }

  boolean isInDetailedBalance(int[] closed) {
    double[] stationary = stationary(closed);
    for (int i = 0; i < closed.length; i++) {
      for (int j = 0; j < i; j++) {
        double there = stationary[i] * p(closed[i], closed[j]);
        double back = stationary[j] * p(closed[j], closed[i]);
        if (Math.abs(there - back) > 1e-9 * (there + back) + Double.MIN_NORMAL) {
          return false;
        }
      }
    }
    return true;
  }

  /** From each transient state, the mean number of moves until a closed class is entered. */
  double[] absorptionTimes() {
    return untilAbsorbed(state -> 1);
  }

  /** From each transient state, the probability of ending in this closed class. */
  double[] absorptionProbabilities(int[] closed) {
    return untilAbsorbed(state -> Arrays.stream(closed).mapToDouble(to -> p(state, to)).sum());
  }

  /** Solves x = reward + Q x by state reduction, which stays accurate when absorption is rare. */
  private double[] untilAbsorbed(IntToDoubleFunction reward) {
    int[] transients = transientStates();
    int count = transients.length;
    int absorbed = count;
    int gained = count + 1;
    double[][] a = submatrix(transients, count + 2);
    for (int i = 0; i < count; i++) {
      for (int to = 0; to < size; to++) {
        a[i][absorbed] += Arrays.binarySearch(transients, to) < 0 ? p(transients[i], to) : 0;
      }
      a[i][gained] = reward.applyAsDouble(transients[i]);
    }
    for (int k = 0; k < count; k++) {
      double leaving = Arrays.stream(a[k], k + 1, absorbed + 1).sum();
      for (int j = k + 1; j <= gained; j++) {
        a[k][j] /= leaving;
      }
      for (int i = k + 1; i < count; i++) {
        for (int j = k + 1; a[i][k] > 0 && j <= gained; j++) {
          a[i][j] += a[i][k] * a[k][j];
        }
      }
    }
    double[] x = new double[count];
    for (int i = count - 1; i >= 0; i--) {
      x[i] = a[i][gained];
      for (int j = i + 1; j < count; j++) {
        x[i] += a[i][j] * x[j];
      }
    }
    return x;
  }

  private double[][] submatrix(int[] states, int width) {
    double[][] part = new double[states.length][width];
    for (int i = 0; i < states.length; i++) {
      for (int j = 0; j < states.length; j++) {
        part[i][j] = p(states[i], states[j]);
      }
    }
    return part;
  }
}
