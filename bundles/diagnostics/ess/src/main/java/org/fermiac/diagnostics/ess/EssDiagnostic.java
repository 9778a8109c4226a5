package org.fermiac.diagnostics.ess;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.osgi.service.component.annotations.Component;

/** Says how many independent draws the output is worth. */
@Component
@ServiceProvider(Diagnostic.class)
public final class EssDiagnostic implements Diagnostic {
  /** Vehtari et al. ask for 100 in each of four chains before R-hat and ESS can be believed. */
  private static final int WANTED_FOR_EACH_CHAIN = 100;

  private static final int HOPELESS = 10;
  private static final double FAR_APART = 1.2;

  /** Each half of a chain needs three draws for an autocorrelation. */
  private static final int SHORTEST_CHAIN = 6;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "ess",
            "Effective sample size",
            "How many independent draws the output is worth, in the bulk and in the tails.")
        .withPaper(
            "Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC. Bayesian Analysis 16(2).")
        .withRank(80);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind() != OutputKind.POINT_ESTIMATE && !run.traits().contains(Trait.DETERMINISTIC);
  }

  @Override
  public Map<String, Double> measure(Column column) {
    Marginal marginal = Marginal.of(column);
    Map<String, Double> figures = new LinkedHashMap<>();
    if (column.variable().isCategorical()) {
      figures.put(
          Figures.ESS_BULK,
          marginal.frozenChains() > 0
              ? Double.NaN
              : marginal.overStates(column.variable(), Marginal::essMean).min().orElse(Double.NaN));
    } else {
      figures.put(Figures.ESS_BULK, marginal.essBulk());
      figures.put(Figures.ESS_TAIL, marginal.essTail());
    }
    return figures;
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    boolean markov = run.kind().isMarkov();
    int longest = Arrays.stream(Rows.lengths(run)).max().orElse(0) / run.walkers();
    if (markov && longest > 0 && longest < SHORTEST_CHAIN) {
      return Assessment.of(
          List.of(
              Finding.warning(
                      "A chain of "
                          + Words.count(longest, "draw")
                          + " is too short to estimate ESS or a standard error, or to judge convergence. Run hundreds at least.")
                  .asUnconverged()));
    }
    int wanted = WANTED_FOR_EACH_CHAIN * (markov ? Math.min(4, run.chains()) : 1);
    Flagged few = Flagged.above(run, v -> -least(figures, v), -wanted);
    List<Finding> findings =
        new ArrayList<>(few.finding(v -> tooFew(run, figures, v, wanted, few)));
    if (markov) {
      double rows = Rows.count(run);
      Flagged antithetic =
          Flagged.above(run, v -> figures.get(v, Figures.ESS_BULK), Math.max(2 * rows, wanted));
      findings.addAll(
          antithetic.finding(
              v ->
                  Finding.info(
                          "the bulk ESS ("
                              + Words.count(figures.get(v, Figures.ESS_BULK))
                              + antithetic.forWorst()
                              + ") exceeds the "
                              + Words.count(rows)
                              + " draws because successive draws lie on opposite sides of the mean. That helps the mean only; judge variances and intervals by the tail ESS.")
                      .shownBy("autocorrelation")));
    }
    return Assessment.of(findings);
  }

  private static Finding tooFew(Run run, Figures figures, int variable, int wanted, Flagged few) {
    double ess = least(figures, variable);
    boolean bulk = ess == figures.get(variable, Figures.ESS_BULK);
    Finding finding =
        Finding.warning(
                "the "
                    + Words.count(Rows.count(run), "draw")
                    + " are worth only "
                    + Words.count(Math.min(ess, wanted - 1))
                    + " independent ones"
                    + few.forWorst()
                    + (bulk ? " (bulk ESS" : " in the tails (tail ESS")
                    + "; aim for "
                    + wanted
                    + "), so "
                    + (bulk ? "means, their errors" : "intervals")
                    + " and variances are unreliable. "
                    + advice(run, wanted / ess, figures.get(variable, Figures.RHAT)))
            .shownBy(run.kind().isMarkov() ? "autocorrelation" : "");
    return figures.get(variable, Figures.ESS_BULK) < HOPELESS ? finding.asUnconverged() : finding;
  }

  private static String advice(Run run, double shortfall, double rhat) {
    if (rhat > FAR_APART && run.chains() > 1) {
      return "Chains that disagree are worth about one draw each, however well each mixes, so see R-hat first.";
    }
    if (run.kind() == OutputKind.APPROXIMATION && Rows.count(run) >= WANTED_FOR_EACH_CHAIN) {
      return "The chains fitted different approximations, and more draws will not mend that; let the fit run longer, or use a Markov chain.";
    }
    return "Take at least "
        + Words.count(Math.ceil(shortfall))
        + " times as many draws, or try another sampler.";
  }

  private static double least(Figures figures, int variable) {
    double tail = figures.get(variable, Figures.ESS_TAIL);
    double bulk = figures.get(variable, Figures.ESS_BULK);
    return tail < bulk ? tail : bulk;
  }
}
