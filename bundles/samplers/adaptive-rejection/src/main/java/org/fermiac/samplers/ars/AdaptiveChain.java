package org.fermiac.samplers.ars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.univariate.Peak;
import org.fermiac.samplers.ars.Hull.Candidate;
import org.fermiac.samplers.ars.Hull.Knot;

/** One proposal in each step. Most are settled by the lower hull, with no evaluation. */
final class AdaptiveChain implements Chain {
  private static final double[] FIRST_KNOTS = {-2, -1, -0.5, 0.5, 1, 2};

  /** With this many, about one proposal in a thousand still needs an evaluation. */
  private static final int MOST_KNOTS = 128;

  private final Context context;
  private final Optional<Gradient> gradient;

  /** Knots closer than this would give chords that are mostly rounding. */
  private final double leastGap;

  private final List<Knot> knots = new ArrayList<>();
  private final double[] point = new double[1];
  private double lower;
  private double upper;
  private Hull hull;
  private long proposed;
  private long accepted;

  AdaptiveChain(Context context, Peak peak) {
    this.context = context;
    gradient = context.find(Gradient.class);
    leastGap = 1e-4 * peak.width();
    lower = Peak.lower(context);
    upper = Peak.upper(context);
    for (double offset : FIRST_KNOTS) {
      double x = peak.position() + offset * peak.width();
      if (x > lower && x < upper) {
        learn(evaluate(x), peak.position());
      }
    }
    for (double offset = 0.25; knots.size() < 3; offset /= -2) {
      if (Math.abs(offset) < 1e-3) {
        throw Concavity.failure(peak.position());
      }
      learn(evaluate(peak.position() + offset * peak.width()), peak.position());
    }
    hull = new Hull(knots, lower, upper);
  }

  @Override
  public boolean step(Output out) {
    if (out.isWatched()) {
      out.event(hull.toEvent());
    }
    Candidate candidate = hull.draw(context.random());
    double x = candidate.x();
    double level = candidate.ceiling() - Variates.exponential(context.random());
    double floor = hull.squeeze(x);
    boolean isAccepted = level <= floor;
    if (!isAccepted) {
      Knot knot = evaluate(x);
      if (Concavity.exceeds(knot.height(), candidate.ceiling())
          || Concavity.exceeds(floor, knot.height())) {
        throw Concavity.failure(x);
      }
      isAccepted = level <= knot.height();
      if (learn(knot, knots.get(0).x())) {
        hull = new Hull(knots, lower, upper);
      }
    }
    proposed++;
    point[0] = x;
    if (out.isWatched()) {
      out.event(Event.of(isAccepted ? Event.Kind.ACCEPTED : Event.Kind.REJECTED, point));
    }
    if (isAccepted) {
      accepted++;
      out.draw(point);
    }
    return true;
  }

  private Knot evaluate(double x) {
    double[] at = {x};
    double[] slope = {Double.NaN};
    double height =
        gradient.isPresent()
            ? gradient.get().logDensity(at, slope)
            : context.density().logDensity(at);
    return new Knot(x, height, slope[0]);
  }

  /** Takes in an evaluation, given any point of the support, and says whether the hull changes. */
  private boolean learn(Knot knot, double inside) {
    if (knot.height() == Double.NEGATIVE_INFINITY) {
      // A log-concave density's support is an interval, so it ends before this point.
      lower = knot.x() < inside ? Math.max(lower, knot.x()) : lower;
      upper = knot.x() > inside ? Math.min(upper, knot.x()) : upper;
      return true;
    }
    if (knots.size() >= MOST_KNOTS
        || knots.stream().anyMatch(known -> Math.abs(known.x() - knot.x()) < leastGap)) {
      return false;
    }
    knots.add(knot);
    knots.sort(Comparator.comparingDouble(Knot::x));
    return true;
  }

  @Override
  public void conclude(Output out) {
    out.figure("acceptanceRate", (double) accepted / (double) proposed);
    out.figure("knots", knots.size());
  }

  @Override
  public void persist(State state) {
    lower = state.real("lower", lower);
    upper = state.real("upper", upper);
    proposed = state.count("proposed", proposed);
    accepted = state.count("accepted", accepted);
    double[][] rows =
        state.matrix(
            "knots",
            knots.stream()
                .map(k -> new double[] {k.x(), k.height(), k.slope()})
                .toArray(double[][]::new));
    if (state.isRestoring()) {
      knots.clear();
      Arrays.stream(rows).forEach(row -> knots.add(new Knot(row[0], row[1], row[2])));
      hull = new Hull(knots, lower, upper);
    }
  }
}
