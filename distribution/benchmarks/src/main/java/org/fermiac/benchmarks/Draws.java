package org.fermiac.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.numerics.chains.ChainStatistics;

/**
 * The variables of a run of Markov chains or ensembles, measured in one way whichever program made
 * them.
 */
record Draws(List<ChainStatistics> variables) {
  /**
   * Between two correct programs, about one mean in two million differs by this many standard
   * errors.
   */
  private static final double MOST_ERRORS = 5;

  static Draws of(Run run) {
    double[] values =
        IntStream.range(0, run.variables().size())
            .boxed()
            .flatMapToDouble(
                v ->
                    IntStream.range(0, run.chains())
                        .boxed()
                        .flatMapToDouble(chain -> Arrays.stream(run.values(chain, v))))
            .toArray();
    return of(values, run.variables().size(), run.chains(), run.walkers());
  }

  /** From values by variable, then chain, then step, then walker. */
  static Draws of(double[] values, int variables, int chains, int walkers) {
    int size = values.length / variables;
    int[] lengths = IntStream.range(0, chains).map(chain -> size / chains).toArray();
    return new Draws(
        IntStream.range(0, variables)
            .mapToObj(v -> Arrays.copyOfRange(values, v * size, (v + 1) * size))
            .map(
                draws ->
                    walkers == 1
                        ? ChainStatistics.of(draws, lengths)
                        : ChainStatistics.ofEnsembles(draws, lengths, walkers))
            .toList());
  }

  Draws first(int count) {
    return new Draws(variables.subList(0, count));
  }

  /** Whether no chain is stuck apart from the rest. */
  boolean chainsAgree() {
    return variables.stream().noneMatch(variable -> variable.rhat() > 1.1);
  }

  /** A constant has no effective sample size, and is left out. */
  double leastBulkEss() {
    return variables.stream()
        .mapToDouble(ChainStatistics::essBulk)
        .filter(Double::isFinite)
        .min()
        .orElseThrow();
  }

  double meanEss() {
    return variables.stream().mapToDouble(ChainStatistics::essMean).average().orElseThrow();
  }

  /**
   * Checks each mean against a peer's.
   *
   * @throws InputException if one differs by more than chance allows
   */
  void checkAgainst(Draws peer, String label) {
    for (int v = 0; v < variables.size(); v++) {
      ChainStatistics ours = variables.get(v);
      ChainStatistics theirs = peer.variables.get(v);
      if (!(Math.abs(ours.mean() - theirs.mean())
          < MOST_ERRORS * Math.hypot(ours.mcseMean(), theirs.mcseMean()))) {
        throw new InputException(
            label
                + ": variable "
                + (v + 1)
                + " has the mean "
                + ours.mean()
                + ", and the peer gives "
                + theirs.mean()
                + ".");
      }
    }
  }
}
