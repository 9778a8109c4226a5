package org.fermiac.samplers.nested;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.State;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.weights.Weights;

/**
 * A union of ellipsoids around the live points (Feroz, Hobson and Bridges 2009). It may be empty.
 */
final class Bound {
  /** A cluster is split only if that at least halves its volume. */
  private static final double WORTH_SPLITTING = Math.log(0.5);

  private static final int CLUSTERING_ROUNDS = 10;

  final List<Ellipsoid> ellipsoids;

  /** Those fitted to so many points that no one of them has much say in the shape. */
  final List<Ellipsoid> sturdy;

  private final double[] shares;
  private final double logVolume;

  private Bound(List<Ellipsoid> ellipsoids) {
    this.ellipsoids = ellipsoids;
    sturdy = ellipsoids.stream().filter(e -> e.members >= 10 * (e.axes().dimension() + 1)).toList();
    shares = ellipsoids.stream().mapToDouble(e -> e.logVolume).toArray();
    logVolume = LogSpace.normalise(shares, shares);
  }

  static Bound none() {
    return new Bound(List.of());
  }

  static Bound around(double[][] points, double enlargement) {
    return new Bound(cover(points, enlargement, 0));
  }

  private static List<Ellipsoid> cover(double[][] points, double enlargement, int depth) {
    Optional<Ellipsoid> whole =
        points.length == 0 ? Optional.empty() : Ellipsoid.around(points, enlargement);
    if (whole.isEmpty()) {
      return List.of();
    }
    // Half a ring is hardly smaller than the ring, so a split is judged only after its own splits.
    List<Ellipsoid> parts = new ArrayList<>();
    for (double[][] cluster : twoMeans(points, whole.get().centre())) {
      List<Ellipsoid> part = depth < 30 ? cover(cluster, enlargement, depth + 1) : List.of();
      if (part.isEmpty()) {
        return List.of(whole.get());
      }
      parts.addAll(part);
    }
    return new Bound(parts).logVolume < whole.get().logVolume + WORTH_SPLITTING
        ? parts
        : List.of(whole.get());
  }

  private static List<double[][]> twoMeans(double[][] points, double[] centre) {
    double[][] means = {farthest(points, centre), centre};
    means[1] = farthest(points, means[0]);
    int[] labels = new int[points.length];
    boolean changed = true;
    for (int round = 0; changed && round < CLUSTERING_ROUNDS; round++) {
      changed = false;
      double[][] sums = new double[2][centre.length];
      int[] counts = new int[2];
      for (int n = 0; n < points.length; n++) {
        int label =
            Vectors.squaredDistance(points[n], means[0])
                    <= Vectors.squaredDistance(points[n], means[1])
                ? 0
                : 1;
        changed |= label != labels[n];
        labels[n] = label;
        counts[label]++;
        Vectors.addScaled(1, points[n], sums[label]);
      }
      for (int k = 0; k < 2; k++) {
        Vectors.scale(1.0 / Math.max(1, counts[k]), sums[k]);
      }
      means = sums;
    }
    return IntStream.range(0, 2)
        .mapToObj(
            k ->
                IntStream.range(0, points.length)
                    .filter(n -> labels[n] == k)
                    .mapToObj(n -> points[n])
                    .toArray(double[][]::new))
        .toList();
  }

  private static double[] farthest(double[][] points, double[] from) {
    return Arrays.stream(points)
        .max(Comparator.comparingDouble(p -> Vectors.squaredDistance(p, from)))
        .orElseThrow();
  }

  /** Whether drawing from it is more selective than drawing from the whole cube. */
  boolean isTight() {
    return !ellipsoids.isEmpty() && logVolume < 0;
  }

  /** An ellipsoid, with probability proportional to its volume. */
  Ellipsoid choose(UniformRandomProvider random) {
    return ellipsoids.get(Weights.choose(random, shares));
  }

  /** Overwrites the point with a uniform draw from the union. */
  void draw(UniformRandomProvider random, double[] point) {
    int covering;
    do {
      Ellipsoid chosen = choose(random);
      Variates.inBall(random, point);
      chosen.fromBall(point);
      covering = 1;
      for (Ellipsoid other : ellipsoids) {
        covering += !other.equals(chosen) && other.squaredRadius(point) <= 1 ? 1 : 0;
      }
    } while (covering > 1 && random.nextInt(covering) != 0);
  }

  Bound persist(State state) {
    int count = state.integer("count", ellipsoids.size());
    List<Ellipsoid> saved = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      boolean restoring = state.isRestoring();
      double[] centre =
          state.reals("centre" + k, restoring ? new double[0] : ellipsoids.get(k).centre());
      double[][] axes =
          state.matrix(
              "axes" + k, restoring ? new double[0][] : ellipsoids.get(k).axes().toFactor());
      int members = state.integer("members" + k, restoring ? 0 : ellipsoids.get(k).members);
      saved.add(new Ellipsoid(centre, Cholesky.ofFactor(axes), members));
    }
    return new Bound(saved);
  }
}
