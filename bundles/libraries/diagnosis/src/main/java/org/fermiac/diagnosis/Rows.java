package org.fermiac.diagnosis;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermiac.core.Run;

/** Reads a column of a run into one array, chain after chain. */
public final class Rows {
  private Rows() {}

  /** Returns the number of rows in each chain. */
  public static int[] lengths(Run run) {
    return IntStream.range(0, run.chains()).map(run::rows).toArray();
  }

  /** Returns the number of rows in all chains. */
  public static int count(Run run) {
    return Arrays.stream(lengths(run)).reduce(0, Math::addExact);
  }

  /** Returns the draws of a variable. */
  public static double[] variable(Run run, int variable) {
    return join(run, chain -> run.values(chain, variable));
  }

  /** Returns a statistic of the draws, with NaN for each row that lacks it. */
  public static double[] statistic(Run run, String name) {
    return join(run, chain -> run.statistic(chain, name));
  }

  /** Returns a coordinate of the model's space. */
  public static double[] coordinate(Run run, int coordinate) {
    return join(run, chain -> run.coordinate(chain, coordinate));
  }

  private static double[] join(Run run, IntFunction<double[]> read) {
    if (run.chains() == 1) {
      return read.apply(0);
    }
    double[] joined = new double[count(run)];
    int position = 0;
    for (int chain = 0; chain < run.chains(); chain++) {
      double[] part = read.apply(chain);
      System.arraycopy(part, 0, joined, position, part.length);
      position += part.length;
    }
    return joined;
  }
}
