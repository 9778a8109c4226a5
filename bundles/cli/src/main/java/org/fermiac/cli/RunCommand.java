package org.fermiac.cli;

import java.nio.file.Path;
import org.fermiac.core.Sampler;
import org.fermiac.core.Spec;
import org.fermiac.engine.Job;
import org.fermiac.engine.Plan;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run one sampler on a target, and summarise its draws.")
final class RunCommand extends Subcommand {
  @Mixin TargetOptions target = new TargetOptions();

  @Option(
      names = "--sampler",
      paramLabel = "S",
      description =
          "An id with settings, such as hmc:steps=20. Default: one that suits the target.")
  @Nullable String sampler;

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Stop after this many evaluations, shared equally among the chains.")
  @Nullable Long budget;

  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Plan plan = engine().plan(request());
    Path folder = sampling.out == null ? Workspace.ofUser().newFolder(plan) : sampling.out;
    Job job = engine().start(plan, folder);
    if (plan.samplerWasChosen()) {
      terminal()
          .note(
              "Using "
                  + plan.settings().spec().id()
                  + ", which suits this target. --sampler chooses another.");
    }
    terminal().note("Seed " + plan.seed() + ". Saving to " + folder);
    return Runs.finish(fermiac(), job, json.wanted);
  }

  private RunRequest request() {
    RunRequest request = sampling.request(target.spec(catalog()));
    request = sampler == null ? request : request.withSampler(sampler);
    return budget == null ? request : request.withBudget(budget);
  }

  @Override
  void addToHelp() {
    if (sampler == null || !target.text.isEmpty()) {
      target.help(catalog(), terminal());
    }
    if (sampler != null) {
      Declarations.print(
          catalog().get(Sampler.class, Spec.parse(sampler).id()).service(), terminal());
    }
  }
}
