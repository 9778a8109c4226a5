package org.fermiac.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fermiac.core.Finding;
import org.fermiac.core.Trait;
import org.jspecify.annotations.Nullable;

/** What the host has to say about how a run went. */
final class RunFindings {
  /** Failures rarer than this are the ordinary overflow of a wild proposal. */
  private static final double WORRYING_FAILURES = 0.01;

  private RunFindings() {}

  static List<Finding> of(
      RunDescription run,
      Status status,
      @Nullable String failure,
      int chainsWithDraws,
      Cost cost,
      Optional<String> failureReason) {
    List<Finding> findings = new ArrayList<>();
    if (failure != null) {
      findings.add(Finding.error(failure));
    } else if (status == Status.CANCELLED || status == Status.INTERRUPTED) {
      String stopped = "The run is incomplete: it was " + CommonJson.word(status);
      findings.add(
          run.traits().contains(Trait.SELF_TERMINATING)
              ? Finding.error(
                      stopped
                          + ", and this method's results mean nothing until it has finished. `fermiac resume` continues it.")
                  .asUnconverged()
              : Finding.warning(
                  stopped
                      + ". The figures are from the draws so far; `fermiac resume` continues it."));
    } else if (status == Status.COMPLETE && chainsWithDraws < run.request().chains()) {
      String advice = run.request().budget().isPresent() ? " Raise the budget." : "";
      findings.add(
          chainsWithDraws == 0
              ? Finding.error("The sampler gave no draws." + advice)
              : Finding.warning(
                  (run.request().chains() - chainsWithDraws)
                      + " of the "
                      + run.request().chains()
                      + " chains gave no draws."
                      + advice));
    }
    if (cost.failures() > 0) {
      boolean many = cost.failures() > WORRYING_FAILURES * (double) cost.evaluations();
      findings.add(
          Finding.of(
              many ? Finding.Severity.WARNING : Finding.Severity.INFO,
              String.format(
                      Locale.ROOT,
                      "%,d of %,d evaluations failed numerically (NaN or overflow), and those points were rejected.",
                      cost.failures(),
                      cost.evaluations())
                  + (many
                      ? " If the density is not truly zero there, the results are biased: check the model."
                      : "")
                  + failureReason.map(reason -> " One reason was: " + reason).orElse("")));
    }
    return findings.stream().map(finding -> finding.from(RunRecord.HOST)).toList();
  }

  /**
   * Joins the chains' findings. Those that differ only in their numbers are shown once, with a
   * count.
   */
  static List<Finding> merge(List<List<Finding>> byChain) {
    Map<String, List<Finding>> alike = new LinkedHashMap<>();
    for (List<Finding> findings : byChain) {
      for (Finding finding : findings) {
        String shape =
            finding.severity()
                + " "
                + finding.unconverged()
                + finding.variables()
                + finding.message().replaceAll("-?\\d[\\d.,]*([eE][+-]?\\d+)?", "#");
        alike.computeIfAbsent(shape, key -> new ArrayList<>()).add(finding);
      }
    }
    return alike.values().stream().map(RunFindings::first).toList();
  }

  private static Finding first(List<Finding> alike) {
    Finding first = alike.get(0);
    if (alike.stream().allMatch(first::equals)) {
      return first;
    }
    return new Finding(
        first.severity(),
        first.source(),
        first.variables(),
        first.message() + " (The first of " + alike.size() + " like it.)",
        first.plot(),
        first.unconverged());
  }
}
