package org.fermiac.numerics;

import org.fermiac.core.Context;

/** Helps a sampler to size itself to its budget. */
public final class Budgets {
  private Budgets() {}

  /** The evaluations that a chain may still spend: an immense number if it has no budget. */
  public static long remaining(Context context) {
    return context.budget().orElse(Long.MAX_VALUE / 2) - context.evaluations();
  }
}
