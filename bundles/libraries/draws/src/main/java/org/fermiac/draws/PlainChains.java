package org.fermiac.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.weights.Weights;

/**
 * A run as other programs expect one: chains of equal length whose draws count equally. Weighted
 * draws are resampled, each walker becomes a chain, and longer chains are cut to the shortest.
 */
public final class PlainChains implements Run {
  private final Run run;
  private final List<Series> series;
  private final List<Finding> findings = new ArrayList<>();
  private final int length;

  /** Where each row of a plain chain comes from. */
  private interface Series {
    int length();

    double[] read(Reader reader, int from, int to);
  }

  /** One column of the run behind. */
  private interface Reader {
    double[] read(int chain, int from, int to);
  }

  private record Strided(int chain, int offset, int stride, int length) implements Series {
    @Override
    public double[] read(Reader reader, int from, int to) {
      double[] rows = reader.read(chain, from * stride, to * stride);
      return stride == 1
          ? rows
          : IntStream.range(0, to - from).mapToDouble(i -> rows[i * stride + offset]).toArray();
    }
  }

  /** Ascending positions among the rows of all chains, laid end to end. */
  private static final class Picked implements Series {
    private final Run run;
    private final int[] picks;

    Picked(Run run, int[] picks) {
      this.run = run;
      this.picks = picks;
    }

    @Override
    public int length() {
      return picks.length;
    }

    @Override
    public double[] read(Reader reader, int from, int to) {
      double[] values = new double[to - from];
      int at = from;
      int start = 0;
      for (int chain = 0; at < to; chain++) {
        int end = Math.min(start + run.rows(chain), picks[to - 1] + 1);
        if (picks[at] < end) {
          int first = picks[at];
          double[] rows = reader.read(chain, first - start, end - start);
          for (; at < to && picks[at] < end; at++) {
            values[at - from] = rows[picks[at] - first];
          }
        }
        start += run.rows(chain);
      }
      return values;
    }
  }

  /** Views a run, refusing one that has no draws. */
  public PlainChains(Run run) {
    this.run = run;
    List<Series> all = run.kind() == OutputKind.WEIGHTED ? List.of(resampled()) : strided();
    series = all.stream().filter(one -> one.length() > 0).toList();
    length =
        series.stream()
            .mapToInt(Series::length)
            .min()
            .orElseThrow(() -> new InputException("The run has no draws to export."));
    if (all.stream().anyMatch(one -> one.length() != length)) {
      findings.add(
          Finding.warning(
              "The chains differ in length, so only the first "
                  + length
                  + " draws of "
                  + series.size()
                  + " chains were exported. The csv format keeps every draw."));
    }
    List<String> coded =
        run.variables().stream().filter(Variable::isCategorical).map(Variable::name).toList();
    if (!coded.isEmpty()) {
      findings.add(
          Finding.info(
              "The states of "
                  + Names.list(coded)
                  + " are numbered from 0. The csv format keeps their names."));
    }
  }

  /** What was changed, for the user. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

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
    return run.variables();
  }

  @Override
  public int chains() {
    return series.size();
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
    return series.get(chain).read((c, a, b) -> run.values(c, variable, a, b), from, to);
  }

  /** Resampling has used the weights, and they must not be applied twice. */
  @Override
  public List<String> statistics() {
    boolean resampled = run.kind() == OutputKind.WEIGHTED;
    return run.statistics().stream()
        .filter(name -> !resampled || !name.equals(Statistics.LOG_WEIGHT))
        .toList();
  }

  @Override
  public double[] statistic(int chain, String name, int from, int to) {
    return series.get(chain).read((c, a, b) -> run.statistic(c, name, a, b), from, to);
  }

  private List<Series> strided() {
    int walkers = run.walkers();
    if (walkers > 1) {
      findings.add(
          Finding.warning(
              "Each walker was exported as a chain. The "
                  + walkers
                  + " walkers of an ensemble are not"
                  + " independent, so R-hat and ESS across them will flatter. The csv format keeps them together."));
    }
    if (run.kind() == OutputKind.POINT_ESTIMATE) {
      findings.add(
          Finding.warning(
              "These rows are an optimiser's path, not draws. Each chain's last is its estimate."));
    }
    return IntStream.range(0, run.chains() * walkers)
        .<Series>mapToObj(
            i -> new Strided(i / walkers, i % walkers, walkers, run.rows(i / walkers) / walkers))
        .toList();
  }

  /** Systematic resampling with its offset fixed at one half, so that an export can be repeated. */
  private Series resampled() {
    double[] logWeights =
        IntStream.range(0, run.chains())
            .mapToObj(chain -> run.statistic(chain, Statistics.LOG_WEIGHT))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] weights = new double[logWeights.length];
    if (!Double.isFinite(LogSpace.normalise(logWeights, weights))) {
      throw new InputException(
          "The draws cannot be resampled, as their weights are all zero or are not finite. Export them as csv.");
    }
    int[] picks = new int[weights.length];
    int source = 0;
    double cumulative = weights[0];
    for (int i = 0; i < picks.length; i++) {
      while (cumulative < (i + 0.5) / picks.length && source + 1 < weights.length) {
        cumulative += weights[++source];
      }
      picks[i] = source;
    }
    findings.add(
        Finding.warning(
            "This format has no weights, so the draws were resampled into one chain of "
                + picks.length
                + ", worth at most "
                + Math.round(Weights.kishEss(logWeights))
                + " independent ones. The csv format keeps the weights."));
    return new Picked(run, picks);
  }
}
