package org.fermiac.diagnostics.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;

/** The first or second half of each chain of a run, thinned by whole steps. */
final class Half implements Run {
  /** Autocorrelation cannot be estimated from fewer. */
  private static final int FEWEST_STEPS = 50;

  private final Run run;
  private final int[][] rows;

  /** Keeps about {@code wanted} rows in all. */
  Half(Run run, boolean second, int wanted) {
    this.run = run;
    int walkers = run.walkers();
    rows = new int[run.chains()][];
    for (int chain = 0; chain < rows.length; chain++) {
      int steps = run.rows(chain) / walkers / 2;
      int stride = Math.max(1, steps / Math.max(FEWEST_STEPS, wanted / rows.length / walkers));
      int first = second ? steps : 0;
      rows[chain] =
          IntStream.range(0, steps / stride * walkers)
              .map(n -> (first + n / walkers * stride) * walkers + n % walkers)
              .toArray();
    }
  }

  /** The points, chain after chain. */
  double[][] points(int dimension) {
    double[][] points =
        new double[Arrays.stream(rows).mapToInt(kept -> kept.length).sum()][dimension];
    for (int chain = 0, offset = 0; chain < rows.length; offset += rows[chain].length, chain++) {
      for (int i = 0; i < dimension; i++) {
        double[] column = run.coordinate(chain, i);
        for (int n = 0; n < rows[chain].length; n++) {
          points[offset + n][i] = column[rows[chain][n]];
        }
      }
    }
    return points;
  }

  private double[] keep(double[] column, int chain, int from, int to) {
    return Arrays.stream(rows[chain], from, to).mapToDouble(row -> column[row]).toArray();
  }

  @Override
  public double[] values(int chain, int variable, int from, int to) {
    return keep(run.values(chain, variable), chain, from, to);
  }

  @Override
  public double[] statistic(int chain, String name, int from, int to) {
    return keep(run.statistic(chain, name), chain, from, to);
  }

  @Override
  public int rows(int chain) {
    return rows[chain].length;
  }

  @Override
  public OutputKind kind() {
    return run.kind();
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
    return run.chains();
  }

  @Override
  public int walkers() {
    return run.walkers();
  }

  @Override
  public List<String> statistics() {
    return run.statistics();
  }
}
