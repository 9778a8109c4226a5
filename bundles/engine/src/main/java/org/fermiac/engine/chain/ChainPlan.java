package org.fermiac.engine.chain;

import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * What one chain is asked to do.
 *
 * @param chain its 0-based position, which with the seed fixes its random stream
 * @param warmup the most steps of warm-up; ignored unless the output is Markov
 * @param init starting values by variable name, for some parameters, all or none
 */
public record ChainPlan(
    long seed,
    int chain,
    int warmup,
    OptionalInt draws,
    OptionalLong budget,
    Map<String, Double> init) {
  /** A chain with no budget and a dispersed start. */
  public static ChainPlan of(long seed, int chain, int warmup, int draws) {
    return new ChainPlan(
        seed, chain, warmup, OptionalInt.of(draws), OptionalLong.empty(), Map.of());
  }

  public ChainPlan withBudget(long evaluations) {
    return new ChainPlan(seed, chain, warmup, draws, OptionalLong.of(evaluations), init);
  }
}
