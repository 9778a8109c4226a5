package org.fermiac.stan.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermiac.stan.runtime.Machine;

/** Finds few weighted rows over which any quadratic has the same sum as over many. */
final class Cubature {
  private Cubature() {}

  /**
   * Shortens rows that hold keys, then values, then a place for a weight. Rows are only merged if
   * their keys are equal.
   */
  static List<double[]> shorten(double[][] rows, int keys) {
    Map<List<Double>, List<double[]>> groups = new LinkedHashMap<>();
    for (double[] row : rows) {
      row[row.length - 1] = 1;
      groups
          .computeIfAbsent(
              Arrays.stream(row, 0, keys).boxed().toList(), unused -> new ArrayList<>())
          .add(row);
    }
    List<double[]> shortened = new ArrayList<>();
    for (List<double[]> group : groups.values()) {
      Machine.poll();
      List<double[]> fewer = group.size() == 1 ? group : standIns(group, keys);
      shortened.addAll(
          fewer.size() < group.size()
                  && fewer.stream()
                      .allMatch(row -> Arrays.stream(row).skip(keys).allMatch(Double::isFinite))
              ? fewer
              : group);
    }
    return shortened;
  }

  /**
   * The corners of a simplex with the group's mean and covariance. The centred rows are reduced to
   * a triangle by rotations, so no sum of squares is ever formed and nothing cancels that did not
   * before.
   */
  private static List<double[]> standIns(List<double[]> group, int keys) {
    double[] centre = group.get(0).clone();
    int end = centre.length - 1;
    double[] shift = new double[end];
    for (double[] row : group) {
      for (int k = keys; k < end; k++) {
        shift[k] += row[k] - centre[k];
      }
    }
    for (int k = keys; k < end; k++) {
      centre[k] += shift[k] / group.size();
    }
    double[][] triangle = new double[end - keys][end];
    double[] centred = new double[end];
    for (double[] row : group) {
      Arrays.setAll(centred, k -> row[k] - centre[k]);
      absorb(triangle, centred, keys);
    }
    List<double[]> axes =
        IntStream.range(0, triangle.length)
            .filter(k -> triangle[k][keys + k] != 0)
            .mapToObj(k -> triangle[k])
            .toList();
    int corners = axes.size() + 1;
    centre[end] = (double) group.size() / corners;
    List<double[]> rows = new ArrayList<>();
    for (int corner = 0; corner < corners; corner++) {
      double[] row = centre.clone();
      for (int j = Math.max(1, corner); j < corners; j++) {
        double helmert = (j == corner ? -j : 1) / Math.sqrt(j * (j + 1.0) * centre[end]);
        for (int k = keys; k < end; k++) {
          row[k] += helmert * axes.get(j - 1)[k];
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static void absorb(double[][] triangle, double[] row, int keys) {
    for (int k = keys; k < row.length; k++) {
      double[] axis = triangle[k - keys];
      double radius = Math.sqrt(axis[k] * axis[k] + row[k] * row[k]);
      if (row[k] != 0) {
        double cos = axis[k] / radius;
        double sin = row[k] / radius;
        for (int j = k; j < row.length; j++) {
          double along = cos * axis[j] + sin * row[j];
          row[j] = cos * row[j] - sin * axis[j];
          axis[j] = along;
        }
      }
    }
  }
}
