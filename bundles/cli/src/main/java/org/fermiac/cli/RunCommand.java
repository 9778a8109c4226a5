package org.fermiac.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      names = "--chains",
      paramLabel = "N",
      description = "Independent copies of the sampler. Default: ${DEFAULT-VALUE}.")
  int chains = RunRequest.DEFAULT_CHAINS;

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "Steps of tuning before the draws. Default: the sampler's own.")
  @Nullable Integer warmup;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "Draws to keep for each chain or walker, or the size of a population. Default: "
              + RunRequest.DEFAULT_DRAWS
              + ".")
  @Nullable Integer draws;

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Stop after this many evaluations, shared equally among the chains.")
  @Nullable Long budget;

  @Option(names = "--thin", paramLabel = "N", description = "Keep every Nth draw.")
  int thin = 1;

  @Option(
      names = "--init",
      paramLabel = "FILE",
      description =
          "Starting values by name, in JSON: one object, or a list with one for each chain.")
  @Nullable Path init;

  @Option(
      names = "--estimate",
      paramLabel = "EXPR",
      description =
          "An expression of the variables to summarise too, such as 'x[1] > 2'. Repeatable.")
  List<String> estimates = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Default: one is chosen and printed.")
  @Nullable Long seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder for the run. Default: one in ~/.fermiac/workspace.")
  @Nullable Path out;

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Plan plan = engine().plan(request());
    Path folder = out == null ? Workspace.ofUser().newFolder(plan) : out;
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
    RunRequest request =
        RunRequest.of(target.spec(catalog()))
            .withChains(chains)
            .withThin(thin)
            .withEstimates(estimates)
            .withThreads(threads.count());
    request = sampler == null ? request : request.withSampler(sampler);
    request = warmup == null ? request : request.withWarmup(warmup);
    request = draws == null ? request : request.withDraws(draws);
    request = budget == null ? request : request.withBudget(budget);
    request = init == null ? request : request.withInit(init);
    return seed == null ? request : request.withSeed(seed);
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
