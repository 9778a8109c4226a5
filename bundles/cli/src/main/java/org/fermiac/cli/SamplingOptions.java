package org.fermiac.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Spec;
import org.fermiac.engine.RunRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that a run and a comparison share. */
final class SamplingOptions {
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
      description = "A new folder for the results. Default: one in ~/.fermiac/workspace.")
  @Nullable Path out;

  @Mixin ThreadsOption threads = new ThreadsOption();

  RunRequest request(Spec target) {
    RunRequest request =
        RunRequest.of(target)
            .withChains(chains)
            .withThin(thin)
            .withEstimates(estimates)
            .withThreads(threads.count());
    request = warmup == null ? request : request.withWarmup(warmup);
    request = draws == null ? request : request.withDraws(draws);
    request = init == null ? request : request.withInit(init);
    return seed == null ? request : request.withSeed(seed);
  }
}
