package org.fermiac.diagnostics.rhat;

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
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Words;
import org.osgi.service.component.annotations.Component;

/** Says whether the chains, and the halves of each, have found the same distribution. */
@Component
@ServiceProvider(Diagnostic.class)
public final class RhatDiagnostic implements Diagnostic {
  private static final String FROZEN = "frozenChains";
  private static final String CONSTANT = "constantChains";
  private static final double SUSPECT = 1.01;
  private static final double UNCONVERGED = 1.05;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "rhat",
            "R-hat",
            "Whether the chains, and the two halves of each, agree in location and scale.")
        .withPaper(
            "Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC. Bayesian Analysis 16(2).")
        .withRank(70);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind().isMarkov();
  }

  @Override
  public Map<String, Double> measure(Column column) {
    Marginal marginal = Marginal.of(column);
    double rhat =
        column.variable().isCategorical()
            ? marginal.overStates(column.variable(), Marginal::rhat).max().orElse(Double.NaN)
            : marginal.rhat();
    int frozen = marginal.nonFinite() > 0 ? 0 : marginal.frozenChains();
    if (frozen == 0) {
      return Map.of(Figures.RHAT, rhat);
    }
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put(Figures.RHAT, rhat);
    figures.put(marginal.sd() == 0 ? CONSTANT : FROZEN, (double) frozen);
    return figures;
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    List<Finding> findings = new ArrayList<>(frozen(run, figures));
    findings.addAll(constant(run, figures));
    Flagged apart =
        Flagged.above(
            run,
            v -> figures.get(v, FROZEN) > 0 ? Double.NaN : figures.get(v, Figures.RHAT),
            SUSPECT);
    findings.addAll(apart.finding(v -> disagreement(run, figures.get(v, Figures.RHAT), apart)));
    if (run.chains() == 1) {
      findings.add(
          Finding.info(
              "With one "
                  + unit(run)
                  + ", R-hat can only compare its two halves, and cannot show a mode that it never reached. Run four from different starting points."));
    }
    return Assessment.of(findings);
  }

  private static Finding disagreement(Run run, double rhat, Flagged apart) {
    String who =
        run.chains() == 1
            ? "the two halves of the " + unit(run)
            : "the " + Words.count(run.chains(), unit(run));
    String figure =
        " (R-hat "
            + Words.number(rhat, rhat < 1.011 ? 5 : rhat < 1.02 ? 4 : 3)
            + apart.forWorst()
            + "; it should be under 1.01). ";
    Finding finding =
        rhat > UNCONVERGED
            ? Finding.warning(
                    who
                        + " disagree"
                        + figure
                        + "Do not rely on these estimates. Run longer; if R-hat stays high, look in the traces for separate modes, or reparameterise.")
                .asUnconverged()
            : Finding.warning(who + " do not quite agree" + figure + "Run longer.");
    return finding.shownBy("rank");
  }

  private static List<Finding> frozen(Run run, Figures figures) {
    Flagged frozen = Flagged.above(run, v -> figures.get(v, FROZEN), 0);
    return frozen.finding(
        v -> {
          double count = figures.get(v, FROZEN);
          String seen =
              Double.isNaN(figures.get(v, Figures.RHAT))
                  ? "no "
                      + unit(run)
                      + " ever moves, and they are frozen at different values, so R-hat, ESS and the standard error are undefined."
                  : Words.count(count)
                      + " of the "
                      + Words.count(run.chains(), unit(run))
                      + (count == 1 ? " is" : " are")
                      + " frozen"
                      + frozen.forWorst()
                      + " while the others move, so the estimates are wrong, and ESS and the standard error are withheld.";
          return Finding.error(
                  seen
                      + " Try a smaller step, a longer warm-up or other starting values; if only some variables are frozen, suspect separate modes.")
              .asUnconverged()
              .shownBy("trace");
        });
  }

  /**
   * A derived value or an observed state may be constant by design; a real coordinate cannot be.
   */
  private static List<Finding> constant(Run run, Figures figures) {
    Flagged constant =
        Flagged.where(run, v -> figures.get(v, CONSTANT) > 0 && !isKnownConstant(run, v));
    boolean everything = constant.count() == run.variables().size();
    String seen =
        "every draw has the same value, so R-hat, ESS and the standard error are undefined. ";
    return constant.finding(
        v -> {
          if (everything) {
            return Finding.warning(
                    seen
                        + "Nothing in the run ever moves: the "
                        + unit(run)
                        + "s are frozen. Try a smaller step or other starting values.")
                .asUnconverged()
                .shownBy("trace");
          }
          boolean byDesign =
              run.model()
                  .map(
                      model ->
                          run.variables().get(v).isFinite()
                              || !model.space().coordinates().contains(run.variables().get(v)))
                  .orElse(false);
          return Finding.of(
                  byDesign ? Finding.Severity.INFO : Finding.Severity.WARNING,
                  seen
                      + "Unless the value is fixed by design, or others are very rare, the "
                      + unit(run)
                      + "s are frozen there.")
              .shownBy("trace");
        });
  }

  private static boolean isKnownConstant(Run run, int variable) {
    return run.known().moments(variable).filter(moments -> moments.variance() == 0).isPresent()
        || run.known()
            .probabilities(variable)
            .filter(all -> Arrays.stream(all).anyMatch(p -> p > 1 - 1e-12))
            .isPresent();
  }

  private static String unit(Run run) {
    return run.kind() == OutputKind.ENSEMBLE ? "ensemble" : "chain";
  }
}
