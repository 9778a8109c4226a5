package org.fermiac.samplers.pathfinder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Context;
import org.fermiac.core.SamplingException;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.optimise.Lbfgs;
import org.jspecify.annotations.Nullable;

/** One L-BFGS path, and the Gaussian along it that has the highest evidence lower bound. */
final class Climb {
  /** Antithetic pairs. The same ones serve the whole path, so noise hardly affects the choice. */
  private static final int PAIRS = 12;

  final List<double[]> points = new ArrayList<>();
  final List<Double> bounds = new ArrayList<>();
  @Nullable LocalGaussian best;
  double bestBound = Double.NEGATIVE_INFINITY;

  private final Context context;
  private final List<double[]> gradients = new ArrayList<>();
  private final int history;

  /** Climbs and chooses, in about this many evaluations at most. */
  Climb(Context context, long allowance) {
    this.context = context;
    history = context.settings().get(PathfinderSampler.HISTORY);
    long start = context.evaluations();
    int limit = context.settings().get(PathfinderSampler.MAX_ITERATIONS);
    Lbfgs search =
        new Lbfgs(context.require(Gradient.class)::logDensity, context.startingPoint(), history);
    do {
      points.add(search.position());
      gradients.add(search.gradient());
    } while (search.iterations() < limit
        && context.evaluations() - start < allowance / 2
        && search.step());
    if (search.status() == Lbfgs.Status.UNBOUNDED && Vectors.norm(search.position()) > 1e30) {
      throw new SamplingException(
          "The density keeps rising however far the path goes, so the target looks improper. Give every parameter a proper prior.");
    }
    long affordable = Math.max(1, (allowance - (context.evaluations() - start)) / (2 * PAIRS));
    choose((int) (1 + (points.size() - 1) / affordable));
  }

  private void choose(int stride) {
    int d = context.space().dimension();
    double[][] noise = new double[PAIRS][d];
    Arrays.stream(noise).forEach(z -> Variates.normal(context.random(), z));
    double[] diagonal = new double[d];
    Arrays.fill(diagonal, 1);
    List<double[]> moves = new ArrayList<>();
    List<double[]> drops = new ArrayList<>();
    for (int k = 1; k < points.size(); k++) {
      double[] move = points.get(k).clone();
      double[] drop = gradients.get(k - 1).clone();
      Vectors.addScaled(-1, points.get(k - 1), move);
      Vectors.addScaled(-1, gradients.get(k), drop);
      if (Vectors.dot(move, drop) > 1e-12 * Vectors.norm(move) * Vectors.norm(drop)) {
        updateDiagonal(diagonal, move, drop);
        moves.add(move);
        drops.add(drop);
      }
      if ((points.size() - 1 - k) % stride == 0) {
        int from = Math.max(0, moves.size() - history);
        consider(
            new LocalGaussian(
                points.get(k),
                gradients.get(k),
                diagonal,
                moves.subList(from, moves.size()),
                drops.subList(from, drops.size())),
            noise);
      }
    }
  }

  /** Equation 4.9 of Gilbert and Lemaréchal (1989). */
  private static void updateDiagonal(double[] diagonal, double[] move, double[] drop) {
    double a = 0;
    double b = Vectors.dot(move, drop);
    double c = 0;
    for (int i = 0; i < diagonal.length; i++) {
      a += drop[i] * drop[i] * diagonal[i];
      c += move[i] * move[i] / diagonal[i];
    }
    for (int i = 0; i < diagonal.length; i++) {
      double unexplained = Math.max(0, 1 - move[i] * move[i] / (c * diagonal[i]));
      double next = b / (a * unexplained / diagonal[i] + drop[i] * drop[i]);
      diagonal[i] = next > 0 && Double.isFinite(next) ? next : diagonal[i];
    }
  }

  private void consider(LocalGaussian candidate, double[][] noise) {
    if (!candidate.isSound()) {
      return;
    }
    double sum = 0;
    int inside = 0;
    for (int n = 0; n < 2 * PAIRS; n++) {
      double[] point = noise[n / 2].clone();
      Vectors.scale(n % 2 == 0 ? 1 : -1, point);
      double logRatio = -candidate.colour(point) + context.density().logDensity(point);
      if (Double.isFinite(logRatio)) {
        sum += logRatio;
        inside++;
      }
    }
    // The bound of the Gaussian cut to the support, which is what resampling leaves of it.
    double bound =
        inside == 0 ? Double.NEGATIVE_INFINITY : sum / inside + Math.log(inside / (2.0 * PAIRS));
    bounds.add(bound);
    if (bound > bestBound) {
      best = candidate;
      bestBound = bound;
    }
  }
}
