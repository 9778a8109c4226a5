package org.fermiac.graphical;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One step of variable elimination: the tables that meet at a variable, and how to walk them. */
final class Bucket {
  final int variable;
  final int states;
  final int[] separator;
  final int[] separatorStates;

  /** The number of joint states of the separator, whose last variable varies fastest. */
  final int rows;

  /** Indices of the factors that come first among the inputs. */
  final int[] factors;

  /** Indices of the earlier buckets whose messages are the remaining inputs. */
  final int[] children;

  /** For each input, how far one state of the variable moves in its table. */
  final int[] strides;

  /** For each separator variable and input, the move when it is the digit that goes up. */
  private final int[][] carries;

  Bucket(
      int variable,
      int[] separator,
      int[] allStates,
      List<Factor> allFactors,
      int[] factors,
      List<Bucket> earlier,
      int[] children) {
    this.variable = variable;
    this.states = allStates[variable];
    this.separator = separator;
    this.separatorStates = Arrays.stream(separator).map(v -> allStates[v]).toArray();
    this.rows = Arrays.stream(separatorStates).reduce(1, Math::multiplyExact);
    this.factors = factors;
    this.children = children;
    IntFunction<int[]> stridesOf =
        v ->
            IntStream.concat(
                    Arrays.stream(factors).map(f -> allFactors.get(f).stride(v)),
                    Arrays.stream(children).map(c -> earlier.get(c).messageStride(v)))
                .toArray();
    strides = stridesOf.apply(variable);
    carries = new int[separator.length][];
    int[] rewind = new int[strides.length];
    for (int digit = separator.length - 1; digit >= 0; digit--) {
      carries[digit] = stridesOf.apply(separator[digit]);
      for (int input = 0; input < rewind.length; input++) {
        int stride = carries[digit][input];
        carries[digit][input] -= rewind[input];
        rewind[input] += stride * (separatorStates[digit] - 1);
      }
    }
  }

  /** Moves each input's offset from one row to the next. */
  void advance(int row, int[] offsets) {
    if (row + 1 < rows) {
      int digit = separator.length - 1;
      for (int rest = row + 1; rest % separatorStates[digit] == 0; digit--) {
        rest /= separatorStates[digit];
      }
      int[] carry = carries[digit];
      for (int input = 0; input < carry.length; input++) {
        offsets[input] += carry[input];
      }
    }
  }

  /** The row that an assignment selects. */
  int row(int[] assignment) {
    int row = 0;
    for (int i = 0; i < separator.length; i++) {
      row = row * separatorStates[i] + assignment[separator[i]];
    }
    return row;
  }

  private int messageStride(int of) {
    int stride = 1;
    for (int i = separator.length - 1; i >= 0; i--) {
      if (separator[i] == of) {
        return stride;
      }
      stride *= separatorStates[i];
    }
    return 0;
  }
}
