package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fermiac.core.Density;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Finding;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Spec;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Registered;
import org.fermiac.engine.Registry;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.fermiac.numerics.optimise.Objective;

/** An engine with every bundle, and models made from a line of code. */
final class Fixtures {
  /** It lacks the comparison with known answers, so that every warning is one a real model gets. */
  static final Engine ENGINE = new Engine(without("known-answers"::equals));

  /** Summarises with no diagnostic at all, which is far quicker. */
  static final Engine BARE = new Engine(without(id -> true));

  private Fixtures() {}

  private static Registry without(Predicate<String> diagnostics) {
    Registry all = Registry.ofClassPath();
    return new Registry() {
      @Override
      public <T> List<Registered<T>> services(Class<T> type) {
        return all.services(type).stream()
            .filter(
                found ->
                    !(found.service() instanceof Diagnostic diagnostic
                        && diagnostics.test(diagnostic.descriptor().id())))
            .toList();
      }
    };
  }

  static RunRequest request(String target, String sampler) {
    return RunRequest.of(target).withSampler(sampler).withSeed(1).withThreads(1);
  }

  static RunRequest request(String sampler) {
    return request("model", sampler);
  }

  /** Runs without the diagnostics that are slow, and fails if the run does. */
  static Summary run(Model model, RunRequest request) {
    RunRecord record = attempt(model, request);
    assertThat(record.failure()).isEmpty();
    return ENGINE.summarise(record, false, 1);
  }

  static RunRecord attempt(Model model, RunRequest request) {
    return ENGINE.start(ENGINE.plan(request, ENGINE.openTarget(model))).await();
  }

  static Model open(String target) {
    return ENGINE.openTarget(Spec.parse(target)).model();
  }

  static List<String> warnings(Summary summary) {
    return summary.findings().stream()
        .filter(finding -> finding.severity() != Finding.Severity.INFO)
        .map(Finding::message)
        .toList();
  }

  /** A density alone, or with a gradient by differences. */
  static Model model(int dimension, boolean withGradient, Density density) {
    Objective objective = Objective.byDifferences(density::logDensity);
    Gradient gradient = (point, into) -> objective.valueAndGradient(point.clone(), into);
    return new Offering(Space.reals("x", dimension), density, withGradient ? gradient : density);
  }

  /** A likelihood under the uniform prior on the cube from −1 to 1. */
  static Model inCube(int dimension, Density likelihood) {
    CubePrior parts = new CubePrior(likelihood);
    return new Offering(
        Space.reals("x", dimension), x -> parts.logPrior(x) + likelihood.logDensity(x), parts);
  }

  private record Offering(Space space, Density newDensity, Object offer) implements Model {
    @Override
    public <T> Optional<T> as(Class<T> capability) {
      return Optional.of(offer).filter(capability::isInstance).map(capability::cast);
    }
  }

  private record CubePrior(Density likelihood) implements PriorAndLikelihood {
    @Override
    public double logLikelihood(double[] point) {
      return likelihood.logDensity(point);
    }

    @Override
    public double logPrior(double[] point) {
      for (double x : point) {
        if (Math.abs(x) > 1) {
          return Double.NEGATIVE_INFINITY;
        }
      }
      return -point.length * Math.log(2);
    }

    @Override
    public double logPrior(double[] point, double[] gradient) {
      Arrays.fill(gradient, 0);
      return logPrior(point);
    }

    @Override
    public void priorQuantile(double[] uniforms, double[] point) {
      Arrays.setAll(point, i -> 2 * uniforms[i] - 1);
    }
  }
}
