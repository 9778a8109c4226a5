package org.fermiac.samplers.nested;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.fit.Outline;

/** One set of live points, from its first contour until it is added to the ledger. */
final class Batch {
  private static final long MAX_ZEROS = 2_000_000;

  /** If the lowest likelihood is a plateau, the prior is searched this much harder for a way up. */
  private static final int PLATEAU_EFFORT = 10;

  private final Cube cube;
  private final Explorer explorer;
  private final Ledger ledger;
  private final Context context;
  private final double logTolerance;

  /** Highest likelihood first. */
  private final List<Point> live = new ArrayList<>();

  /** For a batch that starts part of the way up, the earlier points that show its first contour. */
  private final List<Point> guides = new ArrayList<>();

  private int size;
  private double contour;
  private double ceiling;
  private boolean isPopulating;
  private long zeros;
  private boolean lastDiedAlone;
  private double logVolume;
  private double logEvidence;

  Batch(Context context, Cube cube, Ledger ledger) {
    this.context = context;
    this.cube = cube;
    this.ledger = ledger;
    explorer = new Explorer(cube, context);
    logTolerance = Math.log(context.settings().get(NestedSampler.TOLERANCE));
  }

  void begin(int livePoints, Integral.Span span) {
    size = livePoints;
    contour = span.from();
    ceiling = span.to();
    isPopulating = contour == Double.NEGATIVE_INFINITY;
    guides.clear();
    guides.addAll(isPopulating ? List.of() : ledger.aliveAt(contour));
    zeros = 0;
    lastDiedAlone = false;
    logVolume = 0;
    logEvidence = Double.NEGATIVE_INFINITY;
    explorer.forget();
  }

  /** Adds a point or removes the worst. Returns false once the batch has done its work. */
  boolean advance() {
    if (isPopulating) {
      populate();
    } else if (live.size() < size) {
      int thread = lastDiedAlone ? lastDead().thread : ledger.newThread();
      explorer.find(guides.isEmpty() ? live : guides, contour, thread).ifPresent(this::replace);
    } else if (isFinished()) {
      return false;
    } else {
      removeWorst();
    }
    return true;
  }

  private void populate() {
    double[] unit = new double[cube.dimension()];
    cube.draw(unit);
    double logLikelihood = cube.logLikelihood(unit);
    if (logLikelihood == Double.NEGATIVE_INFINITY) {
      zeros++;
      ledger.zeros++;
    } else {
      live.add(above(logLikelihood), new Point(unit, logLikelihood, contour, ledger.newThread()));
    }
    if (zeros >= MAX_ZEROS) {
      if (live.size() < NestedChain.FEWEST_LIVE_POINTS) {
        throw NestedChain.nothingFound(live.size(), zeros);
      }
      isPopulating = false;
    } else if (live.size() >= size) {
      int offFloor = above(worst());
      isPopulating =
          offFloor < Math.min(size, live.size() - 1) && live.size() < PLATEAU_EFFORT * size;
    }
    logVolume = Math.log(live.size() / (double) (live.size() + zeros));
  }

  private boolean isFinished() {
    double best = live.get(0).logLikelihood;
    return best == worst() || worst() > ceiling || best + logVolume < logEvidence + logTolerance;
  }

  private void removeWorst() {
    guides.clear();
    contour = worst();
    int before = live.size();
    while (worst() == contour) {
      logEvidence = LogSpace.logSumExp(logEvidence, contour + logVolume - Math.log(live.size()));
      logVolume += Math.log1p(-1.0 / live.size());
      ledger.points.add(live.remove(live.size() - 1));
    }
    lastDiedAlone = before == size && live.size() == size - 1;
  }

  private void replace(Point point) {
    int position = above(point.logLikelihood);
    if (lastDiedAlone) {
      // Ties take a random rank among their equals.
      int ties = above(Math.nextDown(point.logLikelihood)) - position;
      lastDead().insertionRank = live.size() - position - context.random().nextInt(ties + 1);
      lastDead().ranks = live.size() + 1;
    }
    live.add(position, point);
  }

  /** The number of live points with a higher likelihood. */
  private int above(double logLikelihood) {
    int low = 0;
    int high = live.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (live.get(middle).logLikelihood > logLikelihood) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double worst() {
    return live.get(live.size() - 1).logLikelihood;
  }

  private Point lastDead() {
    return ledger.points.get(ledger.points.size() - 1);
  }

  /** Moves the live points to the ledger, which is sound wherever the batch has got to. */
  void close() {
    ledger.points.addAll(live);
    live.clear();
  }

  int size() {
    return size;
  }

  void show(Output out) {
    if (Double.isFinite(logEvidence) && ceiling == Double.POSITIVE_INFINITY) {
      out.progress("logEvidence", logEvidence);
      out.progress("logLikelihood", contour);
    }
    if (out.isWatched()) {
      out.event(
          Event.of(
              Event.Kind.POPULATION,
              live.stream().map(p -> cube.toTarget(p.unit)).toArray(double[][]::new)));
      if (cube.dimension() == 2 && explorer.bound().isTight()) {
        explorer.bound().ellipsoids.forEach(ellipsoid -> out.event(outline(ellipsoid)));
      }
    }
  }

  private Event outline(Ellipsoid ellipsoid) {
    return Outline.of(
        1,
        corner -> {
          double[] unit =
              Arrays.stream(ellipsoid.fromBall(corner))
                  .map(u -> Math.max(1e-6, Math.min(1 - 1e-6, u)))
                  .toArray();
          System.arraycopy(cube.toTarget(unit), 0, corner, 0, corner.length);
        });
  }

  void persist(State state) {
    explorer.persist(state.part("explorer"));
    Point.persist(state.part("live"), live);
    Point.persist(state.part("guides"), guides);
    size = state.integer("size", size);
    contour = state.real("contour", contour);
    ceiling = state.real("ceiling", ceiling);
    isPopulating = state.flag("isPopulating", isPopulating);
    zeros = state.count("zeros", zeros);
    lastDiedAlone = state.flag("lastDiedAlone", lastDiedAlone);
    logVolume = state.real("logVolume", logVolume);
    logEvidence = state.real("logEvidence", logEvidence);
  }
}
