package org.fermiac.formats.arviz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fermiac.core.Finding;
import org.fermiac.core.Names;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.draws.VariableArray;
import org.fermiac.formats.arviz.NetCdfWriter.Dimension;

/** Lays a run out as ArviZ's groups {@code posterior} and {@code sample_stats}. */
final class InferenceData {
  private static final int BLOCK_VALUES = 1 << 21;

  /** At up to four bytes for each, a name stays within netCDF's 256. */
  private static final int LONGEST_NAME = 56;

  private static final Map<String, String> ATTRIBUTES = Map.of("inference_library", "Fermiac");
  private static final Set<String> FLAGS = Set.of(Statistics.DIVERGENT, Statistics.DEPTH_LIMITED);
  private static final Map<String, String> STATISTIC_NAMES =
      Map.of(
          Statistics.LOG_DENSITY, "lp",
          Statistics.ACCEPTANCE, "acceptance_rate",
          Statistics.LEAPFROG_STEPS, "n_steps",
          Statistics.DIVERGENT, "diverging",
          Statistics.DEPTH_LIMITED, "reached_max_treedepth");

  private final Run run;
  private final NetCdfWriter file;
  private final Set<String> taken = new HashSet<>();
  private final List<String> renamed = new ArrayList<>();

  /** The run's chains must be of one length. */
  InferenceData(Run run, NetCdfWriter file) {
    this.run = run;
    this.file = file;
  }

  /** Returns a finding if any name had to change. */
  List<Finding> write() throws IOException {
    writePosterior();
    if (!run.statistics().isEmpty()) {
      writeStatistics();
    }
    file.finish();
    return renamed.isEmpty()
        ? List.of()
        : List.of(Finding.info("netCDF cannot hold every name, so " + Names.list(renamed) + "."));
  }

  private void writePosterior() throws IOException {
    List<Dimension> common = startGroup();
    for (VariableArray array : VariableArray.group(run.variables())) {
      String name = unusedName(array.name());
      List<Dimension> axes = new ArrayList<>(common);
      for (int axis = 0; axis < array.shape().size(); axis++) {
        // Coordinates from 1 make ArviZ label an element as Fermiac does.
        axes.add(file.dimension(distinct(name + "_dim_" + axis), array.shape().get(axis), 1));
      }
      file.variable(name, axes, false, () -> writeValues(lastIndexFastest(array)));
    }
    file.endGroup("posterior", ATTRIBUTES);
  }

  private void writeStatistics() throws IOException {
    List<Dimension> axes = startGroup();
    for (String statistic : run.statistics()) {
      String snakeCase = statistic.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
      boolean flags = FLAGS.contains(statistic);
      file.variable(
          unusedName(STATISTIC_NAMES.getOrDefault(statistic, snakeCase)),
          axes,
          flags,
          () -> writeStatistic(statistic, flags));
    }
    file.endGroup("sample_stats", ATTRIBUTES);
  }

  private List<Dimension> startGroup() throws IOException {
    taken.clear();
    return List.of(
        file.dimension(distinct("chain"), run.chains(), 0),
        file.dimension(distinct("draw"), run.rows(0), 0));
  }

  private void writeValues(int[] variables) throws IOException {
    int height = 1 + BLOCK_VALUES / variables.length;
    double[][] block = new double[variables.length][];
    for (int chain = 0; chain < run.chains(); chain++) {
      for (int from = 0; from < run.rows(chain); from += block[0].length) {
        for (int i = 0; i < variables.length; i++) {
          block[i] =
              run.values(
                  chain, variables[i], from, from + Math.min(height, run.rows(chain) - from));
        }
        for (int row = 0; row < block[0].length; row++) {
          for (double[] column : block) {
            file.put(column[row]);
          }
        }
      }
    }
  }

  private void writeStatistic(String statistic, boolean flags) throws IOException {
    for (int chain = 0; chain < run.chains(); chain++) {
      for (double value : run.statistic(chain, statistic)) {
        if (flags) {
          file.put(value > 0);
        } else {
          file.put(value);
        }
      }
    }
  }

  private static int[] lastIndexFastest(VariableArray array) {
    int[] variables = new int[array.variables().size()];
    for (int element = 0; element < variables.length; element++) {
      List<Integer> indices = array.indices(element);
      int position = 0;
      for (int axis = 0; axis < indices.size(); axis++) {
        position = position * array.shape().get(axis) + indices.get(axis) - 1;
      }
      variables[position] = array.variables().get(element);
    }
    return variables;
  }

  /** A slash would part a path, and a lone dot is the group itself. */
  private String unusedName(String wanted) {
    String allowed = wanted.strip().replaceAll("[/\\p{Cc}]|^\\.?$", "_");
    int length =
        allowed.getBytes(UTF_8).length <= 4 * LONGEST_NAME ? allowed.length() : LONGEST_NAME;
    String name = distinct(allowed.substring(0, length).strip());
    if (!name.equals(wanted)) {
      renamed.add(wanted + " is " + name);
    }
    return name;
  }

  private String distinct(String stem) {
    String name = stem;
    for (int copy = 2; !taken.add(name); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }
}
