package org.fermiac.engine.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.fermiac.numerics.Vectors;

/** Two samplers whose answers differ by more than their repeats do, so that one must be wrong. */
record Disagreement(
    Standing first,
    Standing second,
    String what,
    double firstValue,
    double secondValue,
    double size) {
  /** The chance that a whole comparison of correct samplers is said to hold a disagreement. */
  private static final double FALSE_ALARM = 0.001;

  /** A difference under this many standard deviations changes no conclusion, however sure it is. */
  private static final double NEGLIGIBLE = 0.01;

  /** A mean over repeats, its squared standard error, and the degrees of freedom of that. */
  private record Mean(double value, double variance, double freedom) {}

  /**
   * The worst disagreement of each pair that has one: Welch's test on every mean and sd, with
   * Bonferroni's bound.
   */
  static List<Disagreement> among(List<Standing> standings) {
    List<Disagreement> found = new ArrayList<>();
    double pairs = standings.size() * (standings.size() - 1) / 2.0;
    for (int i = 0; i < standings.size(); i++) {
      for (int j = i + 1; j < standings.size(); j++) {
        worst(standings.get(i), standings.get(j), FALSE_ALARM / pairs).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<Disagreement> worst(Standing first, Standing second, double level) {
    Set<String> names =
        first.sound().findFirst().map(score -> score.estimates().keySet()).orElse(Set.of());
    List<Disagreement> found = new ArrayList<>();
    for (String name : names) {
      List<Score.Marginal> a = marginals(first, name);
      List<Score.Marginal> b = marginals(second, name);
      if (a.isEmpty() || b.isEmpty()) {
        continue;
      }
      Mean sdA = mean(a, Score.Marginal::sd, marginal -> Double.NaN);
      Mean sdB = mean(b, Score.Marginal::sd, marginal -> Double.NaN);
      double scale = Math.max(sdA.value(), sdB.value());
      Map<String, List<Mean>> tests = new LinkedHashMap<>();
      tests.put(
          "the mean of ",
          List.of(
              mean(a, Score.Marginal::mean, Score.Marginal::mcse),
              mean(b, Score.Marginal::mean, Score.Marginal::mcse)));
      tests.put("the standard deviation of ", List.of(sdA, sdB));
      tests.forEach(
          (what, means) -> {
            double size = Math.abs(means.get(0).value() - means.get(1).value()) / scale;
            if (size > NEGLIGIBLE
                && pValue(means.get(0), means.get(1)) < level / (2.0 * names.size())) {
              found.add(
                  new Disagreement(
                      first,
                      second,
                      what + name,
                      means.get(0).value(),
                      means.get(1).value(),
                      size));
            }
          });
    }
    return found.stream().max(Comparator.comparingDouble(Disagreement::size));
  }

  private static List<Score.Marginal> marginals(Standing standing, String name) {
    return standing
        .sound()
        .map(score -> score.estimates().get(name))
        .filter(Objects::nonNull)
        .toList();
  }

  /**
   * A few repeats estimate their own spread so badly that nothing could be told apart, so the runs'
   * stated errors are used while the repeats bear them out.
   */
  private static Mean mean(
      List<Score.Marginal> repeats,
      ToDoubleFunction<Score.Marginal> figure,
      ToDoubleFunction<Score.Marginal> error) {
    int n = repeats.size();
    double[] values = repeats.stream().mapToDouble(figure).toArray();
    double stated = repeats.stream().mapToDouble(error).map(se -> se * se).average().orElseThrow();
    double spread = n < 2 ? Double.NaN : Vectors.variance(values);
    boolean borneOut = Double.isFinite(stated) && !(spread > 4 * stated);
    return borneOut
        ? new Mean(Vectors.mean(values), (n < 2 ? stated : Math.max(stated, spread)) / n, 20.0 * n)
        : new Mean(Vectors.mean(values), spread / n, n - 1.0);
  }

  private static double pValue(Mean a, Mean b) {
    double variance = a.variance() + b.variance();
    if (variance == 0) {
      return 0;
    }
    double freedom =
        variance
            * variance
            / (a.variance() * a.variance() / a.freedom()
                + b.variance() * b.variance() / b.freedom());
    double t = Math.abs(a.value() - b.value()) / Math.sqrt(variance);
    return freedom > 0 && Double.isFinite(t)
        ? 2 * new TDistribution(null, freedom).cumulativeProbability(-t)
        : 1;
  }

  boolean isBetweenExactMethods() {
    return !first.isApproximate() && !second.isApproximate();
  }

  String sentence() {
    return String.format(
        Locale.ROOT,
        "%s and %s disagree on %s (%.4g against %.4g).",
        first.label(),
        second.label(),
        what,
        firstValue,
        secondValue);
  }
}
