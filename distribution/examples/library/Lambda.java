import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;

/** Fermiac as a library: a sampler on a lambda density, with no OSGi. */
public final class Lambda {
  public static void main(String[] arguments) {
    Density density = x -> -0.5 * (Math.pow(x[0] - 3, 2) + Math.pow(x[1] - x[0], 2));
    Model model = Model.of(Space.reals("x", 2), density);
    RunRequest request = RunRequest.ofOwnModel().withSampler("slice").withDraws(5000).withSeed(1);
    Summary summary = Engine.ofClassPath().run(model, request);
    summary.variables().forEach(x -> System.out.printf("%s %s %s%n", x.name(), x.mean(), x.mcse()));
    summary.findings().forEach(finding -> System.err.println(finding.message()));
  }
}
