package org.fermiac.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.fermiac.core.Estimate;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.engine.Summary;
import org.fermiac.numerics.distributions.StudentT;

/** Compares one run with its target's known answers. */
final class Accuracy {
  /** The chance that one comparison fails a correct sampler, if its error follows Student's t. */
  static final double FALSE_ALARM = 1e-7;

  /** Fewer degrees of freedom leave an interval so wide that lying inside it shows nothing. */
  private static final double FEWEST_DEGREES = 10;

  /** The bias, in standard deviations, allowed to a sampler that declares one. */
  private static final double DECLARED_BIAS = 0.1;

  private static final double QUADRATURE_ERROR = 0.02;
  private static final double OPTIMISER_ERROR = 0.05;

  /** Of a larger target, this many variables are compared, evenly spaced. */
  private static final int MOST_VARIABLES = 8;

  final List<String> misses = new ArrayList<>();
  int comparisons;

  private final Run run;
  private final KnownAnswers known;
  private final double slack;

  /**
   * Makes every comparison.
   *
   * @param variances what the run should find for each variable, or NaN for the true variance
   */
  Accuracy(Summary summary, IntToDoubleFunction variances) {
    run = summary.run().draws();
    known = summary.known();
    slack =
        run.traits().contains(Trait.APPROXIMATE)
            ? DECLARED_BIAS
            : run.traits().contains(Trait.DETERMINISTIC) ? QUADRATURE_ERROR : 1e-9;
    int count = run.variables().size();
    for (int v = 0; v < count; v += 1 + (count - 1) / MOST_VARIABLES) {
      int variable = v;
      known
          .moments(v)
          .ifPresent(moments -> compare(variable, moments, variances.applyAsDouble(variable)));
    }
    if (known.logEvidence().isPresent() && summary.logEvidence().isPresent()) {
      Estimate found = summary.logEvidence().get();
      double error = Double.isNaN(found.standardError()) ? 0 : found.standardError();
      check(
          "the log evidence",
          found.value(),
          known.logEvidence().getAsDouble(),
          quantile(30) * error + Math.max(slack, 0.01));
    }
  }

  private void compare(int variable, Moments moments, double expectedVariance) {
    String name = run.variables().get(variable).name();
    Marginal marginal = Marginal.of(run, variable);
    if (run.kind() == OutputKind.POINT_ESTIMATE) {
      check(
          name,
          marginal.mean(),
          known.optimum(variable).orElseThrow(),
          OPTIMISER_ERROR * Math.sqrt(moments.variance()));
      return;
    }
    double mean = moments.mean();
    double variance = Double.isNaN(expectedVariance) ? moments.variance() : expectedVariance;
    compare("the mean of " + name, marginal, mean, Math.sqrt(moments.variance()));
    if (!Double.isNaN(moments.varianceOfSquare())) {
      compare(
          "the variance of " + name,
          marginal.map(x -> (x - mean) * (x - mean)),
          variance,
          2 * variance);
    }
  }

  private void compare(String what, Marginal marginal, double truth, double scale) {
    if (Double.isNaN(scale)) {
      return;
    }
    double error = marginal.mcse();
    if (Double.isNaN(error) && !(run.kind().isMarkov() && marginal.sd() > 0)) {
      check(what, marginal.mean(), truth, 1e-9 + slack * scale);
    } else if (!(marginal.degreesOfFreedom() >= FEWEST_DEGREES || error <= 0.05 * scale)) {
      misses.add(what + " rests on too few effective draws");
    } else {
      check(
          what,
          marginal.mean(),
          truth,
          quantile(marginal.degreesOfFreedom()) * error + slack * scale);
    }
  }

  private static double quantile(double degreesOfFreedom) {
    return -StudentT.quantile(FALSE_ALARM / 2, Math.max(1, Math.min(1e4, degreesOfFreedom)));
  }

  private void check(String what, double found, double truth, double allowed) {
    comparisons++;
    if (!(Math.abs(found - truth) <= allowed)) {
      misses.add(
          String.format(Locale.ROOT, "%s is %.5g, not %.5g ± %.2g", what, found, truth, allowed));
    }
  }
}
