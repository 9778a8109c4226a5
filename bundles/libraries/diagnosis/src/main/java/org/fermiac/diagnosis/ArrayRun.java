package org.fermiac.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.ChainReport;
import org.fermiac.core.Column;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;

/** A run held in arrays: for draws made in memory, and for testing a diagnostic. */
public final class ArrayRun implements Run {
  private final OutputKind kind;
  private final List<Variable> variables = new ArrayList<>();
  private final List<double[][]> columns = new ArrayList<>();
  private final Map<String, double[][]> statistics = new LinkedHashMap<>();
  private Set<Trait> traits = Set.of();
  private int walkers = 1;
  private List<ChainReport> reports = List.of();
  private Optional<Model> model = Optional.empty();
  private KnownAnswers known = new KnownAnswers() {};

  /** Starts a run with no variables. Finish building it before it is read or shared. */
  public ArrayRun(OutputKind kind) {
    this.kind = kind;
  }

  /** Adds a real variable, with one array for each chain. The arrays are not copied. */
  public ArrayRun add(String name, double[]... chains) {
    return add(Variable.real(name), chains);
  }

  /** Adds a variable, with one array for each chain. The arrays are not copied. */
  public ArrayRun add(Variable variable, double[]... chains) {
    requireShape(variable.name(), chains);
    variables.add(variable);
    columns.add(chains);
    return this;
  }

  /** Adds a statistic of the draws, with one array for each chain. */
  public ArrayRun addStatistic(String name, double[]... chains) {
    requireShape(name, chains);
    statistics.put(name, chains);
    return this;
  }

  private void requireShape(String name, double[][] chains) {
    if (!columns.isEmpty()
        && !Arrays.equals(
            Rows.lengths(this), Arrays.stream(chains).mapToInt(chain -> chain.length).toArray())) {
      throw new IllegalArgumentException(
          "The chains of "
              + name
              + " differ in number or length from those of "
              + variables.get(0)
              + ".");
    }
  }

  /** Sets the sampler's traits. */
  public ArrayRun setTraits(Set<Trait> newTraits) {
    traits = Set.copyOf(newTraits);
    return this;
  }

  /** Sets the number of walkers in each chain of an ensemble. */
  public ArrayRun setWalkers(int count) {
    walkers = count;
    return this;
  }

  /** Sets the report of each chain. */
  public ArrayRun setReports(List<ChainReport> newReports) {
    reports = List.copyOf(newReports);
    return this;
  }

  /** Sets the model, whose coordinates must be the leading variables of this run. */
  public ArrayRun setModel(Model newModel) {
    model = Optional.of(newModel);
    return this;
  }

  /** Sets the known answers. */
  public ArrayRun setKnown(KnownAnswers answers) {
    known = answers;
    return this;
  }

  /** Applies those of the diagnostics that suit this run, on the caller's thread. */
  public Diagnosis diagnose(Diagnostic... diagnostics) {
    List<Diagnostic> suited =
        Arrays.stream(diagnostics).filter(diagnostic -> diagnostic.suits(this)).toList();
    List<Map<String, Double>> measured = new ArrayList<>();
    for (int variable = 0; variable < variables.size(); variable++) {
      Column column = new Column(this, variable);
      Map<String, Double> figures = new HashMap<>();
      suited.forEach(diagnostic -> figures.putAll(diagnostic.measure(column)));
      measured.add(figures);
    }
    Figures figures = (variable, name) -> measured.get(variable).getOrDefault(name, Double.NaN);
    List<Finding> findings = new ArrayList<>();
    Map<String, Double> ofRun = new LinkedHashMap<>();
    for (Diagnostic diagnostic : suited) {
      Assessment assessment = diagnostic.assess(this, figures);
      findings.addAll(assessment.findings());
      ofRun.putAll(assessment.figures());
    }
    return new Diagnosis(figures, ofRun, findings);
  }

  /** The figures of each variable, the figures of the whole run, and the findings. */
  public record Diagnosis(Figures figures, Map<String, Double> runFigures, List<Finding> findings) {
    /** Returns the findings' messages, one on each line. */
    public String messages() {
      return findings.stream().map(Finding::message).collect(Collectors.joining("\n"));
    }
  }

  @Override
  public OutputKind kind() {
    return kind;
  }

  @Override
  public Set<Trait> traits() {
    return traits;
  }

  @Override
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  @Override
  public int chains() {
    return columns.isEmpty() ? 0 : columns.get(0).length;
  }

  @Override
  public int walkers() {
    return walkers;
  }

  @Override
  public int rows(int chain) {
    return columns.get(0)[chain].length;
  }

  @Override
  public double[] values(int chain, int variable, int from, int to) {
    return Arrays.copyOfRange(columns.get(variable)[chain], from, to);
  }

  @Override
  public List<String> statistics() {
    return List.copyOf(statistics.keySet());
  }

  @Override
  public double[] statistic(int chain, String name, int from, int to) {
    double[][] chains = statistics.get(name);
    return chains == null
        ? DoubleStream.generate(() -> Double.NaN).limit(to - from).toArray()
        : Arrays.copyOfRange(chains[chain], from, to);
  }

  @Override
  public ChainReport report(int chain) {
    return reports.isEmpty() ? ChainReport.EMPTY : reports.get(chain);
  }

  @Override
  public Optional<Model> model() {
    return model;
  }

  @Override
  public double[] coordinate(int chain, int coordinate) {
    return values(chain, coordinate);
  }

  @Override
  public KnownAnswers known() {
    return known;
  }
}
