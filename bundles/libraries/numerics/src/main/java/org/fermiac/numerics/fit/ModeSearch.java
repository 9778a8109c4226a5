package org.fermiac.numerics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.SamplingException;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.optimise.Lbfgs;

/**
 * Climbs by L-BFGS, measures the curvature where that ends, and climbs again in the coordinates
 * that the curvature whitens. Rescaling is what lets it settle on a badly scaled target.
 */
final class ModeSearch {
  private static final int ROUNDS = 6;

  /** The squared distance to the mode, in standard deviations, that counts as having arrived. */
  private static final double ARRIVED = 1e-5;

  /** Widths make the curvature about 1 along each axis, so one far above that is a kink. */
  private static final double KINK = 20;

  private final Surface surface;
  private final int dimension;
  private final long reserve;
  private double[] point;
  private double value;
  private double[] widths;

  /** Starts a search that leaves {@code reserve} evaluations of the surface's allowance unspent. */
  ModeSearch(Surface surface, double[] start, long reserve) {
    this.surface = surface;
    this.reserve = reserve;
    dimension = start.length;
    point = start.clone();
    value = surface.value(point);
    widths = new double[dimension];
    Arrays.fill(widths, 1);
  }

  /** Climbs to a mode, or to one of those already known, which is then returned. */
  Mode run(List<Mode> known) {
    widths = known.isEmpty() ? surface.widths(point, value, widths) : known.get(0).widths();
    Frame frame = known.isEmpty() ? new Frame(widths, null) : known.get(0).frame();
    for (int round = 0; round < ROUNDS; round++) {
      double before = value;
      Optional<Mode> reached = climb(frame, known);
      if (reached.isPresent()) {
        return reached.get();
      }
      widths = surface.widths(point, value, widths);
      frame = new Frame(widths, null);
      if (surface.remaining() < surface.curvatureCost()) {
        break;
      }
      double[][] curvature = surface.curvature(point, value, frame);
      Optional<Frame> whitened = whiten(curvature);
      if (whitened.isPresent() && hasArrived(whitened.get())) {
        refuseIfLevel(curvature, false);
        return new Mode(point, value, widths, whitened.get(), true);
      }
      if (surface.remaining() <= reserve || (round > 0 && value - before < 1e-9)) {
        refuseIfLevel(curvature, whitened.isEmpty());
        break;
      }
      frame = whitened.orElse(frame);
    }
    return new Mode(point, value, widths, new Frame(widths, null), false);
  }

  private Optional<Mode> climb(Frame frame, List<Mode> known) {
    double[] origin = point;
    Lbfgs search = new Lbfgs(surface.within(origin, frame), new double[dimension]);
    int limit = 100 + 10 * dimension;
    while (search.iterations() < limit && surface.remaining() > reserve && search.step()) {
      point = frame.locate(origin, search.position());
      value = search.value();
      for (Mode mode : known) {
        if (mode.holds(point, value)) {
          return Optional.of(mode);
        }
      }
    }
    if (search.status() == Lbfgs.Status.UNBOUNDED && Vectors.norm(point) > 1e30) {
      throw improper("keeps rising");
    }
    return Optional.empty();
  }

  /** The frame of the inverse curvature, unless the density is kinked, flat or convex here. */
  private Optional<Frame> whiten(double[][] curvature) {
    for (int i = 0; i < dimension; i++) {
      if (!(curvature[i][i] < KINK)) {
        return Optional.empty();
      }
    }
    return Cholesky.of(curvature)
        .flatMap(precision -> Cholesky.of(precision.inverse()))
        .map(factor -> new Frame(widths, factor))
        .filter(frame -> !isFarTooWide(frame, flattest(curvature)));
  }

  /** At the top of a quartic or a ring, the curvature promises a width that the density lacks. */
  private boolean isFarTooWide(Frame frame, double[] flattest) {
    double[] z = new double[dimension];
    Arrays.setAll(z, i -> widths[i] * flattest[i]);
    frame.covariance().solveLower(z);
    Vectors.scale(0.03 / Vectors.norm(z), z);
    return !(surface.bend(point, value, frame, z) < 0.05);
  }

  private boolean hasArrived(Frame frame) {
    double[] slope = new double[dimension];
    surface.within(point, frame).valueAndGradient(new double[dimension], slope);
    return Vectors.dot(slope, slope) < ARRIVED * Math.max(1, 1e-6 * Math.abs(value));
  }

  /** The direction of least curvature, by inverse iteration. */
  private double[] flattest(double[][] curvature) {
    double[] direction = new double[dimension];
    Arrays.setAll(direction, i -> Math.sin(i + 1.0));
    double[][] shifted = Arrays.stream(curvature).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < dimension; i++) {
      shifted[i][i] += 1e-7;
    }
    Cholesky.of(shifted)
        .ifPresent(
            factor -> {
              for (int pass = 0; pass < 5; pass++) {
                factor.solve(direction);
                Vectors.scale(1 / Vectors.norm(direction), direction);
              }
            });
    return direction;
  }

  /** Looks far along each axis, and along a ridge, for a density that never falls. */
  private void refuseIfLevel(double[][] curvature, boolean singular) {
    for (int i = 0; i < dimension; i++) {
      double[] axis = new double[dimension];
      axis[i] = 1;
      refuseIfLevelAlong(axis, 1e9);
    }
    if (singular) {
      refuseIfLevelAlong(flattest(curvature), 1e7);
    }
  }

  private void refuseIfLevelAlong(double[] direction, double distance) {
    Frame axes = new Frame(widths, null);
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] z = direction.clone();
      Vectors.scale(sign * distance, z);
      if (Math.abs(surface.value(axes.locate(point, z)) - value) < 0.25) {
        throw improper("stays level");
      }
    }
  }

  private static SamplingException improper(String behaviour) {
    return new SamplingException(
        "The target looks improper: in some direction its density "
            + behaviour
            + " however far one goes. Give every parameter a proper prior.");
  }
}
