package org.fermiac.samplers.nested;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.State;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;

/**
 * Walks from a live point to a new one inside a contour, by slice steps (Handley, Hobson and
 * Lasenby 2015). Directions take turns among three kinds, since each is poor on some shape.
 */
final class SliceWalk {
  private static final int MAX_EXPANSIONS = 50;
  private static final int MAX_CONTRACTIONS = 100;

  private final Cube cube;
  private final UniformRandomProvider random;
  private final int steps;
  private final Memory memory;

  /** For each kind of direction, the length of the first interval. */
  private double[] lengths = {1, 1, 1};

  SliceWalk(Cube cube, UniformRandomProvider random, int steps) {
    this.cube = cube;
    this.random = random;
    this.steps = steps;
    memory = new Memory(cube.dimension());
  }

  /** Roughly the evaluations that a walk takes. */
  double cost() {
    return 4.5 * steps;
  }

  Point walk(List<Point> guides, Bound bound, double contour, int thread) {
    int start = random.nextInt(guides.size());
    Point at = new Point(guides.get(start).unit, guides.get(start).logLikelihood, contour, thread);
    double[] balance = new double[lengths.length];
    int firstKind = random.nextInt(lengths.length);
    for (int step = 0; step < steps && !cube.isSpent(); step++) {
      int kind = (firstKind + step) % lengths.length;
      double[] direction = direction(kind, guides, start, bound);
      Vectors.scale(lengths[kind], direction);
      at = jump(slice(at, direction, balance, kind), bound);
    }
    // Tuning waits until the walk is over, and evens out expansions and contractions.
    for (int kind = 0; kind < lengths.length; kind++) {
      double change = Math.max(-1, Math.min(1, balance[kind] / steps));
      lengths[kind] = Math.min(100, lengths[kind] * Math.exp(0.2 * change));
    }
    double[] stranger = guides.get(random.nextInt(guides.size())).unit;
    memory.add(guides.get(start).unit, at.unit, stranger);
    // A point that still depends on its start must share its group, or errors would be too small.
    return memory.isStrong()
        ? new Point(at.unit, at.logLikelihood, contour, guides.get(start).thread)
        : at;
  }

  /** Between two live points, across an ellipsoid or along an axis. The start has no part in it. */
  private double[] direction(int kind, List<Point> guides, int start, Bound bound) {
    double[] direction = new double[cube.dimension()];
    if (kind == 1 && !bound.ellipsoids.isEmpty()) {
      Variates.onSphere(random, direction);
      bound.choose(random).axes().multiplyLower(direction);
      return direction;
    }
    int axis = random.nextInt(direction.length);
    if (guides.size() < 3) {
      direction[axis] = 1;
      return direction;
    }
    int others = guides.size() - 1;
    int first = random.nextInt(others);
    int second = (first + 1 + random.nextInt(others - 1)) % others;
    double[] from = guides.get(first < start ? first : first + 1).unit;
    double[] to = guides.get(second < start ? second : second + 1).unit;
    Arrays.setAll(direction, i -> kind == 0 || i == axis ? to[i] - from[i] : 0);
    return direction;
  }

  /** Stepping out and shrinkage (Neal 2003), on a density that is flat inside the contour. */
  private Point slice(Point from, double[] direction, double[] balance, int kind) {
    double left = -random.nextDouble();
    double right = left + 1;
    int leftward = random.nextInt(MAX_EXPANSIONS + 1);
    for (int k = 0; k < leftward && isInside(along(from, direction, left)); k++, left--) {
      balance[kind]++;
    }
    for (int k = leftward;
        k < MAX_EXPANSIONS && isInside(along(from, direction, right));
        k++, right++) {
      balance[kind]++;
    }
    for (int k = 0; k < MAX_CONTRACTIONS; k++, balance[kind]--) {
      double offset = left + (right - left) * random.nextDouble();
      Point trial = along(from, direction, offset);
      if (isInside(trial)) {
        return trial;
      }
      if (offset < 0) {
        left = offset;
      } else {
        right = offset;
      }
    }
    return from;
  }

  /**
   * Proposes the matching place in another ellipsoid. Slices seldom leave a mode, and without this
   * the modes' shares of the live points would drift at random.
   */
  private Point jump(Point from, Bound bound) {
    List<Ellipsoid> all = bound.sturdy;
    if (all.size() < 2) {
      return from;
    }
    List<Ellipsoid> homes = holding(all, from.unit);
    Ellipsoid destination = all.get(random.nextInt(all.size()));
    if (homes.isEmpty()) {
      return from;
    }
    Ellipsoid home = homes.get(random.nextInt(homes.size()));
    double[] unit = destination.fromBall(home.toBall(from.unit));
    double ratio =
        Math.exp(destination.logVolume - home.logVolume) * homes.size() / holding(all, unit).size();
    if (home.equals(destination) || random.nextDouble() >= ratio) {
      return from;
    }
    Point trial = at(unit, from);
    return isInside(trial) ? trial : from;
  }

  private static List<Ellipsoid> holding(List<Ellipsoid> all, double[] unit) {
    return all.stream().filter(ellipsoid -> ellipsoid.squaredRadius(unit) <= 1).toList();
  }

  private Point along(Point from, double[] direction, double offset) {
    double[] unit = from.unit.clone();
    Vectors.addScaled(offset, direction, unit);
    return at(unit, from);
  }

  private Point at(double[] unit, Point origin) {
    return new Point(unit, cube.logLikelihood(unit), origin.birth, origin.thread);
  }

  private static boolean isInside(Point point) {
    return point.logLikelihood > point.birth;
  }

  void persist(State state) {
    lengths = state.reals("lengths", lengths);
    memory.persist(state.part("memory"));
  }
}
