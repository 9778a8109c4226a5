package org.fermiac.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;

/** A run whose values are computed as they are read, so that it can be as long as a test likes. */
record FormulaRun(
    OutputKind kind,
    List<Variable> variables,
    int chains,
    int length,
    Formula formula,
    Map<String, Formula> extras)
    implements Run {
  interface Formula {
    double at(int chain, int variable, int row);
  }

  static FormulaRun markov(int chains, int length, Formula formula) {
    return new FormulaRun(
        OutputKind.MARKOV_CHAIN,
        List.of(Variable.real("a"), Variable.real("b"), Variable.real("c")),
        chains,
        length,
        formula,
        Map.of());
  }

  /** Independent standard normal values. */
  static double noise(int chain, int variable, int row) {
    return new SplittableRandom((chain * 64L + variable) * 1_000_000_007L + row).nextGaussian();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of();
  }

  @Override
  public int walkers() {
    return 1;
  }

  @Override
  public int rows(int chain) {
    return length;
  }

  @Override
  public double[] values(int chain, int variable, int from, int to) {
    assertThat(to - from).as("rows read at once").isLessThanOrEqualTo(1 << 18);
    return IntStream.range(from, to).mapToDouble(row -> formula.at(chain, variable, row)).toArray();
  }

  @Override
  public List<String> statistics() {
    return List.copyOf(extras.keySet());
  }

  @Override
  public double[] statistic(int chain, String name, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(row -> extras.get(name).at(chain, 0, row))
        .toArray();
  }
}
