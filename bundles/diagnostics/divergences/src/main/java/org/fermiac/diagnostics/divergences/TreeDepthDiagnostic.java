package org.fermiac.diagnostics.divergences;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Assessment;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.osgi.service.component.annotations.Component;

/** Counts the trajectories that the limit on tree depth cut short. */
@Component
@ServiceProvider(Diagnostic.class)
public final class TreeDepthDiagnostic implements Diagnostic {
  private static final double MANY = 0.01;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "tree-depth",
            "Tree depth",
            "How many trajectories were cut short before they turned back.")
        .withRank(35);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind().isMarkov()
        && (run.statistics().contains(Statistics.TREE_DEPTH)
            || run.statistics().contains(Statistics.DEPTH_LIMITED));
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    List<Finding> findings = new ArrayList<>();
    double limited = mean(run, Statistics.DEPTH_LIMITED);
    if (limited > 0) {
      findings.add(
          Finding.of(
              limited > MANY ? Finding.Severity.WARNING : Finding.Severity.INFO,
              Words.percent(limited)
                  + " of trajectories reached the greatest tree depth before turning back. That costs efficiency, not correctness. Try a dense or low-rank metric, rescale the parameters, or allow deeper trees."));
    }
    return Assessment.of(findings)
        .withFigure("meanTreeDepth", mean(run, Statistics.TREE_DEPTH))
        .withFigure("depthLimitedShare", limited);
  }

  private static double mean(Run run, String statistic) {
    return run.statistics().contains(statistic)
        ? Arrays.stream(Rows.statistic(run, statistic))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN)
        : Double.NaN;
  }
}
