package org.fermiac.diagnostics.weights;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Assessment;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.weights.ParetoSmoothing;
import org.fermiac.numerics.weights.Weights;
import org.osgi.service.component.annotations.Component;

/** Says whether a few draws carry all the weight, or would if more were made. */
@Component
@ServiceProvider(Diagnostic.class)
public final class WeightsDiagnostic implements Diagnostic {
  private static final double FEW_DRAWS = 100;
  private static final double SMALL_SHARE = 0.1;
  private static final double CLOSE_SHARE = 0.7;
  private static final double HOPELESS_DRAWS = 30;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "weights",
            "Importance weights",
            "How uneven the weights are (Kish's ESS), and how heavy their tail is (Pareto k).")
        .withPaper(
            "Vehtari, Simpson, Gelman, Yao and Gabry (2024). Pareto smoothed importance sampling. Journal of Machine Learning Research 25(72).")
        .withRank(75);
  }

  @Override
  public boolean suits(Run run) {
    return (run.kind() == OutputKind.WEIGHTED || run.kind() == OutputKind.APPROXIMATION)
        && run.statistics().contains(Statistics.LOG_WEIGHT)
        && !run.traits().contains(Trait.DETERMINISTIC)
        && Rows.count(run) > 0;
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    double[] logWeights = Rows.statistic(run, Statistics.LOG_WEIGHT);
    double total = LogSpace.logSumExp(logWeights);
    if (!Double.isFinite(total)) {
      return Assessment.of(List.of(unusable(total))).withFigure("kishEss", Double.NaN);
    }
    double kish = Weights.kishEss(logWeights);
    double largest = Math.exp(Arrays.stream(logWeights).max().orElseThrow() - total);
    // The weights of nested sampling are slices of prior volume, not ratios with a tail to fit.
    boolean ratios =
        !run.statistics().contains(Statistics.INSERTION_RANK)
            && !run.statistics().contains(Statistics.SHRINKAGE);
    ParetoSmoothing smoothing = ParetoSmoothing.of(ratios ? logWeights : new double[0]);
    Spread spread = new Spread(logWeights.length, kish, largest, smoothing.k());
    Optional<Finding> finding =
        run.kind() == OutputKind.APPROXIMATION
            ? Optional.of(ofApproximation(spread))
            : ofWeights(spread, ratios);
    return Assessment.of(finding.map(found -> found.shownBy("weights")).stream().toList())
        .withFigure("kishEss", kish)
        .withFigure("largestWeight", largest)
        .withFigure("paretoK", Double.isFinite(smoothing.k()) ? smoothing.k() : Double.NaN)
        .withFigure("smoothedEss", ratios ? smoothing.ess() : Double.NaN);
  }

  private static Finding unusable(double total) {
    return Finding.error(
            total == Double.NEGATIVE_INFINITY
                ? "Every draw has weight zero, so the weights give no estimate. The proposal misses the target's support; move or widen it."
                : "Some weights are NaN or infinite, so the weights give no estimate. The proposal's density is probably zero or undefined at its own draws.")
        .asUnconverged();
  }

  private static Optional<Finding> ofWeights(Spread spread, boolean ratios) {
    String remedy =
        " The proposal fits the target poorly, and the misfit multiplies with each dimension. Try a heavier-tailed or better-fitted proposal, a method that moves in stages, or a Markov chain.";
    String worth =
        Words.count(spread.draws(), "draw")
            + " are worth "
            + Words.number(spread.kish())
            + " (Kish ESS), and the largest carries "
            + Words.percent(spread.largest())
            + " of the weight.";
    if (spread.kish() < FEW_DRAWS && spread.kish() < SMALL_SHARE * spread.draws()) {
      Finding finding =
          Finding.warning(
              "The weights are degenerate: "
                  + worth
                  + " The estimates and their errors cannot be trusted."
                  + remedy);
      return Optional.of(
          spread.kish() < HOPELESS_DRAWS || spread.isHeavy() ? finding.asUnconverged() : finding);
    }
    if (spread.isHeavy()) {
      return Optional.of(
          Finding.warning(
                  "The weights have a heavy tail "
                      + spread.describeTail()
                      + " and are becoming degenerate: "
                      + worth
                      + " The standard errors are too small, and more draws will help little."
                      + remedy)
              .asUnconverged());
    }
    if (ratios && spread.kish() < SMALL_SHARE * spread.draws()) {
      return Optional.of(
          Finding.info(
              "The weights are uneven: " + worth + " A closer proposal would need fewer draws."));
    }
    return Optional.empty();
  }

  private static Finding ofApproximation(Spread spread) {
    String worth =
        "as an importance proposal it would keep "
            + Words.percent(spread.kish() / spread.draws())
            + " of its draws";
    if (spread.isHeavy() || spread.kish() < SMALL_SHARE * spread.draws()) {
      return Finding.warning(
          "The approximation is far from the target "
              + spread.describeTail()
              + ": "
              + worth
              + ". Its intervals are probably too narrow. Try a richer approximation, or confirm with a Markov chain.");
    }
    if (spread.kish() < CLOSE_SHARE * spread.draws()) {
      return Finding.warning(
          "The approximation is rough (Pareto k "
              + Words.number(spread.k(), 2)
              + "): "
              + worth
              + ". Its variances and correlations may be well off, which the standard errors leave out. Try a richer approximation, or confirm with a Markov chain.");
    }
    return Finding.info(
        "These draws come from an approximation, whose bias the standard errors leave out. It is close to the target where it has mass"
            + (spread.k() < ParetoSmoothing.threshold(spread.draws()) && Double.isFinite(spread.k())
                ? " (Pareto k " + Words.number(spread.k(), 2) + ")"
                : "")
            + ": "
            + worth
            + ".");
  }

  /** How the weight is spread over the draws; {@code largest} is the heaviest draw's share. */
  private record Spread(int draws, double kish, double largest, double k) {
    /** Shape ignores scale, so nearly equal weights can have a large k that does no harm. */
    boolean isHeavy() {
      return k > ParetoSmoothing.threshold(draws) && largest * draws > Math.pow(draws, 0.25);
    }

    String describeTail() {
      return "(Pareto k "
          + Words.number(k, 2)
          + "; it should be under "
          + Words.number(ParetoSmoothing.threshold(draws), 2)
          + ")";
    }
  }
}
