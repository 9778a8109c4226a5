package org.fermiac.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Estimate;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;

/** Applies the diagnostics that suit a run, and gathers what they and the sampler say. */
final class Summariser {
  private final Catalog catalog;

  Summariser(Catalog catalog) {
    this.catalog = catalog;
  }

  Summary summarise(RunRecord record, boolean costlyToo, int threads) {
    Run run = record.draws();
    List<Finding> findings = new ArrayList<>(record.findings());
    Map<String, Assessment> kept = KeptAssessments.read(record);
    List<Diagnostic> suited = new ArrayList<>();
    for (Registered<Diagnostic> entry : catalog.all(Diagnostic.class)) {
      Diagnostic diagnostic = entry.service();
      try {
        boolean wanted =
            !diagnostic.isCostly()
                || (costlyToo && !kept.containsKey(diagnostic.descriptor().id()));
        if (wanted && run.chains() > 0 && diagnostic.suits(run)) {
          suited.add(diagnostic);
        }
      } catch (RuntimeException | Error e) {
        findings.add(Measurements.failure(diagnostic, e));
      }
    }
    Measurements measurements = Measurements.take(run, suited, threads);
    findings.addAll(measurements.failures());
    Map<String, Assessment> assessments = assess(record, run, suited, measurements, kept, findings);

    Map<String, Double> figures = samplerFigures(record);
    assessments.forEach(
        (id, assessment) -> {
          assessment.findings().forEach(finding -> findings.add(finding.from(id)));
          assessment.figures().forEach(figures::putIfAbsent);
        });
    Optional<Estimate> logEvidence = evidence(record, assessments.values(), findings);
    findings.sort(Comparator.comparing(Finding::severity).reversed());
    KnownAnswers known = run.known();
    return new Summary(
        record,
        IntStream.range(0, run.chains())
            .mapToObj(chain -> run.rows(chain) / run.walkers())
            .toList(),
        IntStream.range(0, run.variables().size())
            .mapToObj(
                i ->
                    new VariableSummary(
                        run.variables().get(i),
                        measurements.of(i),
                        run.kind() == OutputKind.POINT_ESTIMATE
                            // A point estimate aims at the optimum, not at the posterior's mean.
                            ? known.optimum(i).stream()
                                .mapToObj(best -> Moments.exact(best, Double.NaN, Double.NaN))
                                .findFirst()
                            : known.moments(i),
                        known.probabilities(i)))
            .toList(),
        logEvidence,
        figures,
        List.copyOf(findings),
        known);
  }

  private static Map<String, Assessment> assess(
      RunRecord record,
      Run run,
      List<Diagnostic> suited,
      Figures figures,
      Map<String, Assessment> kept,
      List<Finding> findings) {
    Map<String, Assessment> assessments = new LinkedHashMap<>();
    Map<String, Assessment> costly = new LinkedHashMap<>(kept);
    for (Diagnostic diagnostic : suited) {
      try {
        (diagnostic.isCostly() ? costly : assessments)
            .put(
                diagnostic.descriptor().id(),
                Objects.requireNonNull(diagnostic.assess(run, figures), "it returned null"));
      } catch (RuntimeException | Error e) {
        findings.add(Measurements.failure(diagnostic, e));
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }
    if (costly.size() > kept.size()) {
      KeptAssessments.write(record, costly).ifPresent(findings::add);
    }
    assessments.putAll(costly);
    return assessments;
  }

  private static Optional<Estimate> evidence(
      RunRecord record, Collection<Assessment> assessments, List<Finding> findings) {
    Optional<Estimate> estimate;
    List<Estimate> byChain =
        record.reports().stream().flatMap(report -> report.logEvidence().stream()).toList();
    if (byChain.isEmpty()) {
      estimate =
          assessments.stream().flatMap(assessment -> assessment.logEvidence().stream()).findFirst();
    } else {
      PooledEvidence pooled = PooledEvidence.of(byChain);
      pooled.disagreement().ifPresent(findings::add);
      estimate = Optional.of(pooled.logEvidence());
    }
    if (estimate.isPresent()) {
      findings.addAll(record.evidenceCaveats());
    }
    return estimate;
  }

  private static Map<String, Double> samplerFigures(RunRecord record) {
    return record.reports().stream()
        .flatMap(report -> report.figures().entrySet().stream())
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey,
                LinkedHashMap::new,
                Collectors.averagingDouble(Map.Entry::getValue)));
  }
}
