package org.fermiac.samplers.nested;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Settings;
import org.fermiac.core.State;

/**
 * Finds new points inside a contour: by rejection while that is cheap, and otherwise by walking.
 */
final class Explorer {
  /** What a proposal outside the cube counts for. It takes time, but no evaluation. */
  private static final double IDLE_TRY = 0.1;

  private final Cube cube;
  private final UniformRandomProvider random;
  private final SliceWalk walk;
  private final double enlargement;
  private final boolean alwaysWalks;
  private Bound bound = Bound.none();
  private int usesLeft;

  /** The evaluations that rejection may waste before walking would have been cheaper. */
  private double credit;

  Explorer(Cube cube, Context context) {
    this.cube = cube;
    Settings settings = context.settings();
    random = context.random();
    walk =
        new SliceWalk(
            cube, random, settings.find(NestedSampler.SLICES).orElse(3 + 2 * cube.dimension()));
    enlargement = settings.get(NestedSampler.ENLARGE);
    alwaysWalks = settings.get(NestedSampler.METHOD).equals("slice");
  }

  Bound bound() {
    return bound;
  }

  /** Discards the bound, which does not hold for a lower contour. */
  void forget() {
    usesLeft = 0;
  }

  /**
   * A uniform draw from inside the contour, or none if the budget ran out.
   *
   * @param guides points that are already uniform there
   */
  Optional<Point> find(List<Point> guides, double contour, int thread) {
    if (usesLeft-- == 0) {
      bound = Bound.around(Point.units(guides), enlargement);
      usesLeft = guides.size() / 4;
      credit = Math.max(credit, walk.cost() * (guides.size() > 100 ? 3 : 1));
    }
    double[] unit = new double[cube.dimension()];
    while (!alwaysWalks && credit > 0 && !cube.isSpent()) {
      if (bound.isTight()) {
        bound.draw(random, unit);
      } else {
        cube.draw(unit);
      }
      credit -= Cube.contains(unit) ? 1 : IDLE_TRY;
      double logLikelihood = cube.logLikelihood(unit);
      if (logLikelihood > contour) {
        credit = Math.min(credit + walk.cost(), 10 * walk.cost());
        return Optional.of(new Point(unit, logLikelihood, contour, thread));
      }
    }
    Point walked = walk.walk(guides, bound, contour, thread);
    return cube.isSpent() ? Optional.empty() : Optional.of(walked);
  }

  void persist(State state) {
    bound = bound.persist(state.part("bound"));
    walk.persist(state.part("walk"));
    usesLeft = state.integer("usesLeft", usesLeft);
    credit = state.real("credit", credit);
  }
}
