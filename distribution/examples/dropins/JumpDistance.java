import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;

/** An example diagnostic. It measures each variable, then names the one that moves least. */
public final class JumpDistance implements Diagnostic {
  private static final String SQUARED_JUMP = "squaredJump";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "jump-distance", "Jump distance", "The mean squared distance between successive draws.");
  }

  @Override
  public boolean suits(Run run) {
    return run.kind() == OutputKind.MARKOV_CHAIN;
  }

  @Override
  public Map<String, Double> measure(Column column) {
    double sum = 0;
    long jumps = 0;
    for (double[] chain : column.chains()) {
      for (int i = 1; i < chain.length; i++) {
        sum += Math.pow(chain[i] - chain[i - 1], 2);
        jumps++;
      }
    }
    return Map.of(SQUARED_JUMP, sum / jumps);
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    List<Finding> findings = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int variable = 0; variable < run.variables().size(); variable++) {
      // The sd comes from another diagnostic.
      double jump =
          Math.sqrt(figures.get(variable, SQUARED_JUMP)) / figures.get(variable, Figures.SD);
      if (jump < least) {
        least = jump;
        String name = run.variables().get(variable).name();
        String message =
            String.format(
                Locale.ROOT,
                "%s moves least: %.2f sd a step, where independent draws move 1.41.",
                name,
                jump);
        findings = List.of(Finding.info(message).about(List.of(name)));
      }
    }
    return Assessment.of(findings);
  }
}
