package org.fermiac.samplers.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.SamplingException;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.fit.Fit;

/** Finds how far a grid must reach along coordinates that have no bound, from a rough sample. */
final class Survey {
  private static final int SAMPLE = 200;

  /** An end is far enough once the log of the mass near it is this far below that of the bulk. */
  private static final double NEGLIGIBLE = 18;

  private static final double FURTHEST = 1e30;

  private final Density density;
  private final double[][] sample;
  private final double top;

  private Survey(Context context) {
    density = context.density();
    long affordable = context.budget().orElse(Long.MAX_VALUE) / (20L * context.space().dimension());
    sample =
        new double[(int) Math.max(8, Math.min(SAMPLE, affordable))][context.space().dimension()];
    ExactDraws source = context.find(ExactDraws.class).orElseGet(() -> fitted(context));
    // A fixed stream, so that the grid does not depend on the seed where it need not.
    UniformRandomProvider fixed = new SplittableRandom(0)::nextLong;
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] point : sample) {
      source.draw(fixed, point);
      highest = Math.max(highest, density.logDensity(point));
    }
    if (highest == Double.NEGATIVE_INFINITY) {
      throw new SamplingException(
          "The bulk of the target could not be found. Set lower and upper.");
    }
    top = highest;
  }

  private static ExactDraws fitted(Context context) {
    if (!context.space().isContinuous()) {
      throw new SamplingException(
          "A grid cannot be placed by itself where some coordinates are finite. Set lower and upper.");
    }
    return Fit.of(context, Double.POSITIVE_INFINITY)::draw;
  }

  /** A span for each coordinate, inside a box whose sides may be infinite. */
  static List<Span> spans(Context context, double[][] box) {
    List<Span> spans = new ArrayList<>();
    Survey survey = null;
    for (int i = 0; i < box.length; i++) {
      if (context.space().states(i) > 0 || Double.isFinite(box[i][1] - box[i][0])) {
        spans.add(Span.even(box[i][0], box[i][1]));
      } else {
        survey = survey == null ? new Survey(context) : survey;
        spans.add(survey.span(i, box[i][0], box[i][1]));
      }
    }
    return spans;
  }

  private Span span(int coordinate, double lower, double upper) {
    double[] values =
        Arrays.stream(sample).mapToDouble(point -> point[coordinate]).sorted().toArray();
    int last = values.length - 1;
    double centre = Math.max(lower, Math.min(upper, values[last / 2]));
    double scale = Math.max(values[last - last / 4] - values[last / 4], 16 * Math.ulp(centre));
    return new Span(
        Double.isFinite(lower)
            ? lower
            : end(coordinate, centre, Math.min(values[0] - centre, -scale), scale),
        Double.isFinite(upper)
            ? upper
            : end(coordinate, centre, Math.max(values[last] - centre, scale), scale),
        centre,
        scale);
  }

  private double end(int coordinate, double centre, double furthestSeen, double scale) {
    // A curved ridge can run on where no probe meets it, so the search starts well out.
    for (double reach = 2.5 * furthestSeen; Math.abs(reach) < FURTHEST * scale; reach *= 1.5) {
      if (isBelow(
          coordinate, centre + reach, top - NEGLIGIBLE - Math.log(Math.abs(reach) / scale))) {
        return centre + reach;
      }
    }
    throw new SamplingException(
        "The density does not fall away along coordinate "
            + (coordinate + 1)
            + ". The target is improper, or its tails are too heavy for a grid.");
  }

  private boolean isBelow(int coordinate, double x, double level) {
    for (double[] point : sample) {
      double[] moved = point.clone();
      moved[coordinate] = x;
      if (density.logDensity(moved) > level) {
        return false;
      }
      if (moved.length == 1) {
        break;
      }
    }
    return true;
  }
}
