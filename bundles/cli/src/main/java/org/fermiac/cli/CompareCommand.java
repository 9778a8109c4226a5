package org.fermiac.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Sampler;
import org.fermiac.core.Spec;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Workspace;
import org.fermiac.engine.compare.ComparisonJob;
import org.fermiac.engine.compare.ComparisonPlan;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.compare.Comparisons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Compare samplers on one target at equal cost, over repeats.")
final class CompareCommand extends Subcommand {
  @Mixin TargetOptions target = new TargetOptions();

  @Option(
      names = "--sampler",
      paramLabel = "S",
      description = "An id with settings, such as hmc:steps=20. Give one for each sampler.")
  List<String> samplers = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "The evaluations of one repeat, warm-up included. Default: ${DEFAULT-VALUE}.")
  long budget = ComparisonRequest.DEFAULT_BUDGET;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs of each sampler, on different seeds. Default: ${DEFAULT-VALUE}.")
  int repeats = ComparisonRequest.DEFAULT_REPEATS;

  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    RunRequest base = sampling.request(target.spec(catalog())).withBudget(budget);
    Comparisons comparisons = new Comparisons(engine());
    ComparisonPlan plan =
        comparisons.plan(
            new ComparisonRequest(base, samplers.stream().map(Spec::parse).toList(), repeats));
    Path folder =
        sampling.out != null
            ? sampling.out
            : Workspace.ofUser()
                .newFolder(Workspace.shortName(plan.samplers().get(0).target()) + " comparison");
    ComparisonJob job = comparisons.start(plan, folder);
    terminal().note("Seed " + plan.seed() + ". Saving to " + folder);
    return Runs.finish(fermiac(), job, json.wanted);
  }

  @Override
  void addToHelp() {
    if (samplers.isEmpty() || !target.text.isEmpty()) {
      target.help(catalog(), terminal());
    }
    for (String sampler : samplers) {
      Declarations.print(
          catalog().get(Sampler.class, Spec.parse(sampler).id()).service(), terminal());
    }
  }
}
