package org.fermiac.stan.kernels;

import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;

/** The indices, from 1, that put a sequence in ascending order. Ties keep their order. */
public final class Ranking implements Kernel {
  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] memory = machine.values;
    int keys = arguments[0] - 1;
    int n = arguments[1];
    int order = arguments[2];
    int merged = machine.scratch(n);
    for (int i = 0; i < n; i++) {
      memory[order + i] = i + 1;
    }
    for (int width = 1; width < n; width *= 2) {
      for (int start = 0; start < n; start += 2 * width) {
        int middle = Math.min(n, start + width);
        int end = Math.min(n, start + 2 * width);
        for (int left = start, right = middle, k = start; k < end; k++) {
          boolean fromRight =
              left == middle
                  || (right < end
                      && memory[keys + (int) memory[order + right]]
                          < memory[keys + (int) memory[order + left]]);
          memory[merged + k] = memory[order + (fromRight ? right++ : left++)];
        }
      }
      System.arraycopy(memory, merged, memory, order, n);
    }
  }
}
