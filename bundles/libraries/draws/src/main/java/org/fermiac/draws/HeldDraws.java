package org.fermiac.draws;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;

/** Imported draws kept in memory as a run: for small files, and for testing a format. */
public final class HeldDraws implements DrawsSink, Run {
  private final List<List<double[]>> chains = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private OutputKind kind = OutputKind.MARKOV_CHAIN;
  private List<Variable> variables = List.of();
  private List<String> statistics = List.of();
  private Set<Trait> traits = Set.of();
  private int walkers = 1;
  private boolean complete = true;

  /** Reads files of a known format. */
  public static HeldDraws read(DrawsFormat format, List<Path> files) throws IOException {
    HeldDraws draws = new HeldDraws();
    format.read(files, draws);
    return draws;
  }

  /** What the format had to say. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** False if a file stops short. */
  public boolean isComplete() {
    return complete;
  }

  @Override
  public void begin(OutputKind newKind, List<Variable> newVariables, List<String> newStatistics) {
    kind = newKind;
    variables = List.copyOf(newVariables);
    statistics = List.copyOf(newStatistics);
  }

  @Override
  public void row(int chain, double[] row) {
    while (chains.size() <= chain) {
      chains.add(new ArrayList<>());
    }
    chains.get(chain).add(row.clone());
  }

  @Override
  public void finding(Finding finding) {
    findings.add(finding);
  }

  @Override
  public void incomplete() {
    complete = false;
  }

  @Override
  public void walkers(int count) {
    walkers = count;
  }

  @Override
  public int walkers() {
    return walkers;
  }

  @Override
  public void traits(Set<Trait> newTraits) {
    traits = Set.copyOf(newTraits);
  }

  @Override
  public Set<Trait> traits() {
    return traits;
  }

  @Override
  public OutputKind kind() {
    return kind;
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public int chains() {
    return chains.size();
  }

  @Override
  public int rows(int chain) {
    return chains.get(chain).size();
  }

  @Override
  public double[] values(int chain, int variable, int from, int to) {
    return chains.get(chain).subList(from, to).stream().mapToDouble(row -> row[variable]).toArray();
  }

  @Override
  public List<String> statistics() {
    return statistics;
  }

  @Override
  public double[] statistic(int chain, String name, int from, int to) {
    int at = statistics.indexOf(name);
    return at < 0
        ? DoubleStream.generate(() -> Double.NaN).limit((long) to - from).toArray()
        : values(chain, variables.size() + at, from, to);
  }
}
