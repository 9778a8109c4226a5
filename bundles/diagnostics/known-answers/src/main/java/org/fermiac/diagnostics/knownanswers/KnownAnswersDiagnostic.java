package org.fermiac.diagnostics.knownanswers;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Estimate;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.osgi.service.component.annotations.Component;

/**
 * Sets the estimates beside the target's known answers, and says when chance cannot explain the
 * gap.
 */
@Component
@ServiceProvider(Diagnostic.class)
public final class KnownAnswersDiagnostic implements Diagnostic {

  /** The largest error of a moment or probability, as a standard normal deviate. */
  private static final String ERROR_Z = "errorZ";

  /** The largest such error, in standard deviations of the quantity averaged. */
  private static final String ERROR_SIZE = "scaledError";

  private static final double FALSE_ALARM = 1e-5;

  /** A quadrature rule has no standard error, so its errors are judged by their size. */
  private static final double COARSE = 0.01;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "known-answers",
            "Error against known answers",
            "How far the estimates and the evidence lie from answers that the target knows.")
        .withRank(55);
  }

  @Override
  public boolean suits(Run run) {
    KnownAnswers known = run.known();
    return run.kind() != OutputKind.POINT_ESTIMATE
        && (known.logEvidence().isPresent()
            || IntStream.range(0, run.variables().size())
                .anyMatch(v -> known.moments(v).isPresent() || known.probabilities(v).isPresent()));
  }

  @Override
  public Map<String, Double> measure(Column column) {
    List<Miss> misses =
        Miss.all(Marginal.of(column), column.variable(), column.run().known(), column.index());
    return misses.isEmpty()
        ? Map.of()
        : Map.of(ERROR_Z, largest(misses, Miss::surprise), ERROR_SIZE, largest(misses, Miss::size));
  }

  private static double largest(List<Miss> misses, ToDoubleFunction<Miss> measure) {
    return misses.stream().mapToDouble(measure).filter(Double::isFinite).max().orElse(Double.NaN);
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    boolean deterministic = run.traits().contains(Trait.DETERMINISTIC);
    int comparisons =
        run.variables().stream().mapToInt(variable -> Math.max(2, variable.states().size())).sum();
    Flagged wrong =
        deterministic
            ? Flagged.above(run, v -> figures.get(v, ERROR_SIZE), COARSE)
            : Flagged.above(
                run, v -> figures.get(v, ERROR_Z), -Normal.quantile(FALSE_ALARM / 2 / comparisons));
    ToDoubleFunction<Miss> badness = deterministic ? Miss::size : Miss::surprise;
    List<Finding> findings =
        new ArrayList<>(
            wrong.finding(
                v ->
                    finding(
                            run,
                            Miss.all(Marginal.of(run, v), run.variables().get(v), run.known(), v)
                                .stream()
                                .filter(miss -> Double.isFinite(badness.applyAsDouble(miss)))
                                .max(Comparator.comparingDouble(badness))
                                .orElseThrow()
                                .describe(wrong.forWorst()))
                        .shownBy("running-mean")));
    Optional<Miss> evidence = evidence(run);
    evidence
        .filter(
            miss ->
                miss.size() > COARSE
                    && (deterministic || miss.surprise() > -Normal.quantile(FALSE_ALARM / 2)))
        .ifPresent(miss -> findings.add(finding(run, "For the whole run, " + miss.describe(""))));
    Assessment assessment = Assessment.of(findings);
    return evidence
        .map(miss -> assessment.withFigure("logEvidenceError", miss.estimate() - miss.truth()))
        .orElse(assessment);
  }

  private static Finding finding(Run run, String seen) {
    if (run.traits().contains(Trait.DETERMINISTIC)) {
      return Finding.warning(
              seen + "The rule is too coarse, or covers too little of the target. Use more points.")
          .asUnconverged();
    }
    if (run.kind() == OutputKind.APPROXIMATION || run.traits().contains(Trait.APPROXIMATE)) {
      return Finding.warning(
          seen + "That is the bias of this approximate method; more draws will not remove it.");
    }
    return Finding.warning(
            seen
                + "Chance does not explain that. The sampler has probably missed a mode or a tail; run longer or try another, and test it with \"fermiac check\".")
        .asUnconverged();
  }

  /** The chains' estimates of the evidence, averaged on the scale on which they are unbiased. */
  private static Optional<Miss> evidence(Run run) {
    List<Estimate> estimates =
        IntStream.range(0, run.chains())
            .mapToObj(chain -> run.report(chain).logEvidence())
            .flatMap(Optional::stream)
            .toList();
    OptionalDouble truth = run.known().logEvidence();
    if (estimates.isEmpty() || truth.isEmpty()) {
      return Optional.empty();
    }
    double[] shares = estimates.stream().mapToDouble(Estimate::value).toArray();
    double pooled = LogSpace.normalise(shares, shares) - Math.log(shares.length);
    double variance =
        IntStream.range(0, shares.length)
            .filter(i -> shares[i] > 0)
            .mapToDouble(i -> Math.pow(shares[i] * estimates.get(i).standardError(), 2))
            .sum();
    return Optional.of(
        new Miss("log evidence", pooled, truth.getAsDouble(), Math.sqrt(variance), 30, 1));
  }
}
