package org.fermiac.engine.chain;

/**
 * Unwinds a step that may not go on. It is an {@link Error} so that a sampler which catches
 * exceptions around the density cannot swallow it.
 */
final class ChainStopped extends Error {
  private static final long serialVersionUID = 1L;

  private final boolean budgetSpent;

  ChainStopped(boolean budgetSpent) {
    super(null, null, false, false);
    this.budgetSpent = budgetSpent;
  }

  boolean isBudgetSpent() {
    return budgetSpent;
  }
}
