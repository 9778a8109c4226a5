package org.fermiac.diagnostics.acceptance;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Names;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.osgi.service.component.annotations.Component;

/** Reports how often proposals are accepted, and says when steps are far too long or too short. */
@Component
@ServiceProvider(Diagnostic.class)
public final class AcceptanceDiagnostic implements Diagnostic {
  private static final double TOO_RARE = 0.05;
  private static final double TOO_OFTEN = 0.95;

  /** Near-certain acceptance is a fault only if the draws are also worth less than this share. */
  private static final double POOR_EFFICIENCY = 0.02;

  private static final int FEWEST_STEPS = 50;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "acceptance", "Acceptance", "How often a Markov chain's proposals are accepted.")
        .withRank(40);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind().isMarkov() && run.statistics().contains(Statistics.ACCEPTANCE);
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    var all = new DoubleSummaryStatistics();
    List<String> stuck = new ArrayList<>();
    double lowest = 1;
    for (int chain = 0; chain < run.chains(); chain++) {
      var own =
          Arrays.stream(run.statistic(chain, Statistics.ACCEPTANCE))
              .filter(Double::isFinite)
              .summaryStatistics();
      all.combine(own);
      if (own.getCount() >= FEWEST_STEPS && own.getAverage() < TOO_RARE) {
        stuck.add(Integer.toString(chain + 1));
        lowest = Math.min(lowest, own.getAverage());
      }
    }
    double rate = all.getCount() == 0 ? Double.NaN : all.getAverage();
    List<Finding> findings = new ArrayList<>();
    if (stuck.size() == run.chains()) {
      findings.add(
          Finding.warning(
                  "Only "
                      + Words.percent(rate)
                      + " of proposals were accepted, so the chains rarely move. Try smaller steps, a longer warm-up, or a sampler that uses the gradient.")
              .shownBy("trace"));
    } else if (!stuck.isEmpty()) {
      findings.add(
          Finding.warning(
                  (stuck.size() == 1 ? "Chain " : "Chains ")
                      + Names.list(stuck)
                      + " accepted as few as "
                      + Words.percent(lowest)
                      + " of proposals, against "
                      + Words.percent(rate)
                      + " overall. That suggests a narrow region or a warm-up that ended badly. Try a longer warm-up or other starting values.")
              .shownBy("trace"));
    } else if (rate > TOO_OFTEN && mixesPoorly(run, figures)) {
      findings.add(
          Finding.warning(
                  Words.percent(rate)
                      + " of proposals were accepted and yet the chains mix slowly, so the steps are probably too short. Try longer ones, or a longer warm-up to tune them.")
              .shownBy("trace"));
    }
    return Assessment.of(findings).withFigure("acceptanceRate", rate);
  }

  private static boolean mixesPoorly(Run run, Figures figures) {
    double poor = POOR_EFFICIENCY * Rows.count(run);
    // A sampler that grows a tree makes up for short steps by taking more of them.
    return !run.statistics().contains(Statistics.TREE_DEPTH)
        && IntStream.range(0, run.variables().size())
            .anyMatch(v -> figures.get(v, Figures.ESS_BULK) < poor);
  }
}
