package org.fermiac.numerics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Finding;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.capability.Bounds;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;

/** The settings by which users choose a {@link Proposal}, shared by the samplers that need one. */
public final class Proposals {
  private static final String STUDENT_T = "student-t";
  private static final String GAUSSIAN = "gaussian";
  private static final String UNIFORM = "uniform";
  private static final String PRIOR = "prior";

  private static final Setting<String> FAMILY =
      Setting.choice(
          "proposal",
          "What to draw from. A Student-t or Gaussian is fitted at the target's modes unless it is"
              + " given a scale; uniform covers the target's bounds.",
          STUDENT_T,
          GAUSSIAN,
          UNIFORM,
          PRIOR);
  private static final Setting<double[]> CENTRE =
      Setting.reals(
          "centre",
          "The proposal's centre: one number, or one for each coordinate. If not given, the mode.");
  private static final Setting<double[]> SCALE =
      Setting.reals(
              "scale",
              "The proposal's scale, or the half-width of a uniform one: one number, or one for each coordinate.")
          .above(0);
  private static final Setting<Double> WIDEN =
      Setting.real("widen", "Multiplies the scale of a Student-t or Gaussian proposal.")
          .above(0)
          .atMost(1e6)
          .orElse(1.0);
  private static final Setting<Double> FREEDOM =
      Setting.real("degrees-of-freedom", "Of a Student-t proposal. Fewer give heavier tails.")
          .atLeast(1)
          .atMost(1e6)
          .orElse(5.0);

  private Proposals() {}

  /** The settings to declare, for {@link Descriptor#withSettings}. */
  public static Setting<?>[] settings() {
    return new Setting<?>[] {FAMILY, CENTRE, SCALE, WIDEN, FREEDOM};
  }

  /** Why the chosen proposal cannot be made for a problem, as a {@link Sampler#objection}. */
  public static Optional<String> objection(Problem problem, Settings settings) {
    int d = problem.space().dimension();
    if (!problem.space().isContinuous()) {
      return Mode.objection(problem.space());
    }
    for (Setting<double[]> setting : List.of(CENTRE, SCALE)) {
      double[] values = settings.find(setting).orElse(new double[1]);
      if ((values.length != 1 && values.length != d) || !Vectors.isFinite(values)) {
        return Optional.of(
            "needs its "
                + setting.name()
                + " to be one finite number, or one for each of the target's "
                + d
                + " coordinates");
      }
    }
    String family = settings.get(FAMILY);
    boolean placed = settings.isGiven(CENTRE) || settings.isGiven(SCALE);
    if (family.equals(PRIOR)) {
      if (placed) {
        return Optional.of("cannot give the prior a centre or a scale");
      }
      return problem.find(PriorAndLikelihood.class).isPresent()
          ? Optional.empty()
          : Optional.of("needs a prior and a likelihood apart for proposal=prior");
    }
    if (family.equals(UNIFORM) && !settings.isGiven(SCALE)) {
      return !placed && problem.find(Bounds.class).filter(bounds -> isBox(bounds, d)).isPresent()
          ? Optional.empty()
          : Optional.of(
              "needs a scale for proposal=uniform, unless that is to cover a bounded support");
    }
    return settings.isGiven(CENTRE) && settings.isGiven(SCALE)
        ? Optional.empty()
        : Mode.objection(problem.space());
  }

  /**
   * Makes the proposal that a chain's settings ask for. Fitting one costs evaluations.
   *
   * @throws SamplingException if the target looks improper
   */
  public static Proposal of(Context context) {
    return of(context, context.settings());
  }

  static Proposal of(Context context, Settings settings) {
    int d = context.space().dimension();
    String family = settings.get(FAMILY);
    Optional<double[]> centre = settings.find(CENTRE).map(values -> spread(values, d));
    Optional<double[]> scale = settings.find(SCALE).map(values -> spread(values, d));
    if (family.equals(PRIOR)) {
      PriorAndLikelihood parts = context.require(PriorAndLikelihood.class);
      return new Mapped(d, parts::priorQuantile, parts::logPrior);
    }
    if (family.equals(UNIFORM) && scale.isEmpty()) {
      Bounds bounds = context.require(Bounds.class);
      return box(d, bounds::lower, bounds::upper);
    }
    double freedom = family.equals(GAUSSIAN) ? Double.POSITIVE_INFINITY : settings.get(FREEDOM);
    if (scale.isEmpty()) {
      Mixture fit = Fit.of(context, freedom).scaled(settings.get(WIDEN));
      return centre
          .map(given -> Mixture.of(freedom, given, fit.enclosing(freedom).scale()))
          .orElse(fit);
    }
    double[] middle = centre.orElseGet(() -> Mode.find(context).point());
    double[] widths = scale.get();
    if (family.equals(UNIFORM)) {
      return box(d, i -> middle[i] - widths[i], i -> middle[i] + widths[i]);
    }
    Vectors.scale(settings.get(WIDEN), widths);
    return new AxisAligned(freedom, middle, widths);
  }

  /** A warning for a uniform proposal that leaves out part of what may be the target's support. */
  public static Optional<Finding> caveat(Settings settings) {
    return settings.get(FAMILY).equals(UNIFORM) && settings.isGiven(SCALE)
        ? Optional.of(
            Finding.warning(
                "The uniform proposal never leaves its box, so the estimates ignore any of the target that lies outside it."))
        : Optional.empty();
  }

  private static boolean isBox(Bounds bounds, int d) {
    return IntStream.range(0, d).allMatch(i -> Double.isFinite(bounds.upper(i) - bounds.lower(i)));
  }

  private static double[] spread(double[] values, int d) {
    return IntStream.range(0, d).mapToDouble(i -> values[values.length == 1 ? 0 : i]).toArray();
  }

  private static Proposal box(int d, IntToDoubleFunction lower, IntToDoubleFunction upper) {
    double[] low = IntStream.range(0, d).mapToDouble(lower).toArray();
    double[] high = IntStream.range(0, d).mapToDouble(upper).toArray();
    double logVolume = IntStream.range(0, d).mapToDouble(i -> Math.log(high[i] - low[i])).sum();
    return new Mapped(
        d,
        (unit, point) -> Arrays.setAll(point, i -> low[i] + unit[i] * (high[i] - low[i])),
        point -> {
          for (int i = 0; i < d; i++) {
            if (point[i] < low[i] || point[i] > high[i]) {
              return Double.NEGATIVE_INFINITY;
            }
          }
          return -logVolume;
        });
  }

  /** A distribution given by its map from the unit cube. */
  private static final class Mapped implements Proposal {
    private final double[] uniforms;
    private final QuantileFunction map;
    private final Density density;

    Mapped(int dimension, QuantileFunction map, Density density) {
      uniforms = new double[dimension];
      this.map = map;
      this.density = density;
    }

    @Override
    public double draw(UniformRandomProvider random, double[] point) {
      for (int i = 0; i < uniforms.length; i++) {
        uniforms[i] = Variates.openUniform(random);
      }
      map.quantile(uniforms, point);
      return density.logDensity(point);
    }

    @Override
    public double logDensity(double[] point) {
      return density.logDensity(point);
    }

    @Override
    public void fromUnitCube(double[] unit, double[] point) {
      map.quantile(unit, point);
    }
  }
}
