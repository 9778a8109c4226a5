package org.fermiac.workbench.session;

import java.util.List;
import java.util.Set;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;

/** Stands for a run that has not been read, or cannot be. */
record NoDraws() implements Run {
  @Override
  public OutputKind kind() {
    return OutputKind.MARKOV_CHAIN;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of();
  }

  @Override
  public List<Variable> variables() {
    return List.of();
  }

  @Override
  public int chains() {
    return 0;
  }

  @Override
  public int walkers() {
    return 1;
  }

  @Override
  public int rows(int chain) {
    return 0;
  }

  @Override
  public double[] values(int chain, int variable, int from, int to) {
    return new double[0];
  }

  @Override
  public List<String> statistics() {
    return List.of();
  }

  @Override
  public double[] statistic(int chain, String name, int from, int to) {
    return new double[0];
  }
}
