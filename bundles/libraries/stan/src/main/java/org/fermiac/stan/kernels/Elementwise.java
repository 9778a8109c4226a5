package org.fermiac.stan.kernels;

import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Scalar functions for many arguments at once, some with their derivative as a second result.
 * Arguments: the addresses of two inputs and of two outputs, not all of which are used, and the
 * count.
 */
public enum Elementwise implements Kernel {
  EXP("exp", ""),
  LOG("log", ""),
  LOG1P("log1p", ""),
  TANH("tanh", ""),
  LOG1P_EXP("log1pExp", "invLogit"),
  LOG_SUM_EXP("logSumExp", "firstShare");

  private final String first;
  private final String second;

  Elementwise(String first, String second) {
    this.first = first;
    this.second = second;
  }

  /** The kernel that computes what the scalar method of a name does, if there is one. */
  public static @Nullable Elementwise of(String method) {
    for (Elementwise kernel : values()) {
      if (kernel.first.equals(method) || kernel.second.equals(method)) {
        return kernel;
      }
    }
    return null;
  }

  public int outputOf(String method) {
    return first.equals(method) ? 0 : 1;
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] memory = machine.values;
    Loops loops = machine.loops(0);
    int x = arguments[0];
    int result = arguments[2];
    int n = arguments[4];
    switch (this) {
      case EXP -> loops.exp(memory, x, result, n);
      case LOG -> loops.log(memory, x, result, n);
      case LOG1P -> loops.log1p(memory, x, result, n);
      case TANH -> tanh(loops, memory, x, result, n);
      case LOG1P_EXP -> loops.log1pExp(memory, x, result, arguments[3], n);
      case LOG_SUM_EXP -> loops.logSumExp(memory, x, arguments[1], result, arguments[3], n);
    }
  }

  private static void tanh(Loops loops, double[] memory, int from, int to, int n) {
    for (int i = 0; i < n; i++) {
      memory[to + i] = -2 * Math.abs(memory[from + i]);
    }
    loops.exp(memory, to, to, n);
    for (int i = 0; i < n; i++) {
      double x = memory[from + i];
      double s = x * x;
      // Near zero the difference would cancel.
      memory[to + i] =
          s < 1e-4
              ? x * (1 - s * (1.0 / 3 - s * (2.0 / 15 - s * (17.0 / 315))))
              : Math.copySign((1 - memory[to + i]) / (1 + memory[to + i]), x);
    }
  }
}
