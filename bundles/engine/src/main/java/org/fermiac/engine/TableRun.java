package org.fermiac.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fermiac.core.ChainReport;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;
import org.fermiac.engine.store.DrawTable;

/** A run over one table for each chain. */
record TableRun(
    OutputKind kind,
    Set<Trait> traits,
    RowLayout layout,
    int walkers,
    List<DrawTable> tables,
    List<ChainReport> reports,
    Optional<Model> model,
    KnownAnswers known)
    implements Run {
  @Override
  public List<Variable> variables() {
    return layout.variables();
  }

  @Override
  public int chains() {
    return tables.size();
  }

  @Override
  public int rows(int chain) {
    return tables.get(chain).rows();
  }

  @Override
  public double[] values(int chain, int variable, int from, int to) {
    return tables.get(chain).values(Objects.checkIndex(variable, variables().size()), from, to);
  }

  @Override
  public List<String> statistics() {
    return tables.stream().flatMap(table -> table.statistics().stream()).distinct().toList();
  }

  @Override
  public double[] statistic(int chain, String name, int from, int to) {
    return tables.get(chain).statistic(name, from, to);
  }

  @Override
  public ChainReport report(int chain) {
    return reports.get(chain);
  }

  @Override
  public double[] coordinate(int chain, int coordinate) {
    return tables.get(chain).values(layout.columnOfCoordinate(coordinate), 0, rows(chain));
  }

  /** Without this share of the steps at the start of each chain. */
  TableRun afterBurnIn(double fraction) {
    List<DrawTable> later =
        tables.stream()
            .map(
                table ->
                    table.slice(
                        walkers * (int) Math.floor(fraction * table.rows() / walkers + 1e-9),
                        table.rows()))
            .toList();
    return new TableRun(kind, traits, layout, walkers, later, reports, model, known);
  }

  TableRun withModel(Model opened) {
    return new TableRun(
        kind,
        traits,
        layout,
        walkers,
        tables,
        reports,
        Optional.of(opened),
        known instanceof StoredAnswers stored ? stored.withCurvesOf(opened) : known);
  }
}
