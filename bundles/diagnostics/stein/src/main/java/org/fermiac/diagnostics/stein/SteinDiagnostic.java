package org.fermiac.diagnostics.stein;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Model;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Trait;
import org.fermiac.core.capability.Gradient;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.weights.Resampling;
import org.osgi.service.component.annotations.Component;

/** Compares the draws with the target's own gradient, which shows a bias that all chains share. */
@Component
@ServiceProvider(Diagnostic.class)
public final class SteinDiagnostic implements Diagnostic {
  private static final int MOST_POINTS = 300;
  private static final int FEWEST_POINTS = 30;
  private static final int MOST_COORDINATES = 500;

  /** At worst the score is a standardised χ² of one degree, which exceeds this once in 10,000. */
  private static final double SIGNIFICANT = 10;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "stein",
            "Kernel Stein discrepancy",
            "How far the draws are from the target, judged by its gradient alone.")
        .withPaper(
            "Gorham and Mackey (2017). Measuring sample quality with kernels. Proceedings of the 34th International Conference on Machine Learning.")
        .withRank(20);
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public boolean suits(Run run) {
    return run.kind() != OutputKind.POINT_ESTIMATE
        && !run.traits().contains(Trait.DETERMINISTIC)
        && run.model()
            .filter(
                model ->
                    model.space().isContinuous()
                        && model.space().dimension() > 0
                        && model.space().dimension() <= MOST_COORDINATES
                        && model.as(Gradient.class).isPresent())
            .isPresent();
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    Model model = run.model().orElseThrow();
    Optional<Discrepancy> measured = measure(run, model, pointsWorth(run, figures));
    List<Finding> findings =
        measured
            .filter(discrepancy -> discrepancy.score() > SIGNIFICANT)
            .map(discrepancy -> finding(run, discrepancy))
            .stream()
            .toList();
    return Assessment.of(findings)
        .withFigure("steinDiscrepancy", measured.map(Discrepancy::value).orElse(Double.NaN));
  }

  private static Finding finding(Run run, Discrepancy discrepancy) {
    String seen =
        "The draws do not fit the target's gradient (kernel Stein discrepancy "
            + Words.number(discrepancy.value(), 2)
            + ", "
            + Words.count(discrepancy.score())
            + " standard errors above that of exact draws). ";
    return run.kind() == OutputKind.APPROXIMATION || run.traits().contains(Trait.APPROXIMATE)
        ? Finding.info(seen + "The method is approximate, and here its bias shows.")
        : Finding.warning(
            seen
                + "The sampler may be biased, or the density may have a jump or a wrong gradient. Test the sampler with \"fermiac check\".");
  }

  /** Few enough points to be nearly independent of each other. */
  private static int pointsWorth(Run run, Figures figures) {
    double ess =
        IntStream.range(0, run.variables().size())
            .boxed()
            .flatMapToDouble(
                v ->
                    DoubleStream.of(
                        figures.get(v, Figures.ESS_BULK), figures.get(v, Figures.ESS_TAIL)))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return (int) Math.min(MOST_POINTS, Math.min(ess, Rows.count(run)) / 2);
  }

  private static Optional<Discrepancy> measure(Run run, Model model, int count) {
    if (count < FEWEST_POINTS) {
      return Optional.empty();
    }
    int[] rows = choose(run, count);
    double[][] points = new double[count][model.space().dimension()];
    for (int k = 0; k < points[0].length; k++) {
      double[] coordinate = Rows.coordinate(run, k);
      for (int i = 0; i < count; i++) {
        points[i][k] = coordinate[rows[i]];
      }
    }
    Gradient gradient = model.as(Gradient.class).orElseThrow();
    double[][] gradients = new double[count][points[0].length];
    boolean smooth =
        IntStream.range(0, count).allMatch(i -> isInside(gradient, points[i], gradients[i]))
            && !isNearAnEdge(gradient, points);
    return smooth ? Optional.of(Discrepancy.of(points, gradients)) : Optional.empty();
  }

  /**
   * One row from each equal stretch, since a fixed stride could follow one walker or one scramble.
   */
  private static int[] choose(Run run, int count) {
    double[] weights = new double[Rows.count(run)];
    if (run.kind() == OutputKind.WEIGHTED && run.statistics().contains(Statistics.LOG_WEIGHT)) {
      weights = Rows.statistic(run, Statistics.LOG_WEIGHT);
    }
    LogSpace.normalise(weights, weights);
    int[] rows = new int[count];
    Resampling.STRATIFIED.resample(new SplittableRandom(0)::nextLong, weights, rows);
    return rows;
  }

  /**
   * Stein's identity fails where the density drops to zero, so look just beyond the outermost
   * points.
   */
  private static boolean isNearAnEdge(Gradient gradient, double[][] points) {
    double[] scratch = new double[points[0].length];
    for (int k = 0; k < scratch.length; k++) {
      int coordinate = k;
      Comparator<double[]> along = Comparator.comparingDouble(point -> point[coordinate]);
      double[] low = Collections.min(Arrays.asList(points), along).clone();
      double[] high = Collections.max(Arrays.asList(points), along).clone();
      double margin = (high[k] - low[k]) / 4;
      low[k] -= margin;
      high[k] += margin;
      if (!isInside(gradient, low, scratch) || !isInside(gradient, high, scratch)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInside(Gradient gradient, double[] point, double[] into) {
    try {
      return Double.isFinite(gradient.logDensity(point, into)) && Vectors.isFinite(into);
    } catch (ArithmeticException numericalFailure) {
      return false;
    }
  }
}
