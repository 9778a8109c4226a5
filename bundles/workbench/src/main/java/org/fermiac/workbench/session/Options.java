package org.fermiac.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fermiac.core.Descriptor;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.chain.Seeds;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.workbench.widgets.Ui;

/** The options of a run and of a comparison, declared as settings so that they get a form. */
public final class Options {
  private static final Setting<Integer> CHAINS =
      Setting.integer("chains", "Independent copies of each sampler.")
          .atLeast(1)
          .orElse(RunRequest.DEFAULT_CHAINS);
  private static final Setting<Integer> DRAWS =
      Setting.integer(
              "draws", "For Run: the draws kept in each chain, or the size of a population.")
          .atLeast(1)
          .orElse(RunRequest.DEFAULT_DRAWS);
  private static final Setting<Integer> WARMUP =
      Setting.integer(
              "warmup",
              "The steps of tuning before draws are kept. Each sampler has its own default.")
          .atLeast(0);
  private static final Setting<Integer> THIN =
      Setting.integer("thin", "Keeps one draw in so many.").atLeast(1).orElse(1);
  private static final Setting<Double> SEED =
      Setting.real(
              "seed", "A whole number that fixes the random numbers. Without it, one is chosen.")
          .above(-0x1p53)
          .below(0x1p53);
  private static final Setting<Path> INIT =
      Setting.file("init", "A JSON file of starting values, by name.");
  private static final Setting<Integer> BUDGET =
      Setting.integer("budget", "For Compare: the evaluations that each repeat may spend.")
          .atLeast(1)
          .orElse((int) ComparisonRequest.DEFAULT_BUDGET);
  private static final Setting<Integer> REPEATS =
      Setting.integer("repeats", "For Compare: the runs of each sampler, on different seeds.")
          .atLeast(1)
          .orElse(ComparisonRequest.DEFAULT_REPEATS);

  public static final Descriptor DESCRIPTOR =
      Descriptor.of("Options", "Options", "How long to sample.")
          .withSettings(CHAINS, DRAWS, WARMUP, THIN, SEED, INIT, BUDGET, REPEATS);

  private final Settings settings;

  /** Throws {@link InputException} if a value is not allowed. */
  Options(Map<String, String> typed) {
    settings = Settings.of(DESCRIPTOR, typed);
    if (settings.find(SEED).filter(seed -> seed % 1 != 0).isPresent()) {
      throw new InputException("The seed must be a whole number.");
    }
  }

  String inWords() {
    return Ui.count(settings.get(CHAINS), "chain") + " of " + Ui.count(settings.get(DRAWS), "draw");
  }

  /** One request for each sampler. With a fixed seed, a sampler entered again gets another. */
  List<RunRequest> runs(RunRequest subject, List<Spec> samplers) {
    RunRequest base = shared(subject).withDraws(settings.get(DRAWS));
    List<RunRequest> requests = new ArrayList<>();
    for (Spec sampler : samplers) {
      int earlier = Collections.frequency(samplers.subList(0, requests.size()), sampler);
      RunRequest request = base.withSampler(sampler);
      requests.add(
          earlier > 0 && base.seed().isPresent()
              ? request.withSeed(
                  Seeds.derive(base.seed().getAsLong(), "twin", Integer.toString(earlier)))
              : request);
    }
    return requests;
  }

  ComparisonRequest comparison(RunRequest subject, List<Spec> samplers) {
    return new ComparisonRequest(
        shared(subject).withBudget(settings.get(BUDGET)), samplers, settings.get(REPEATS));
  }

  private RunRequest shared(RunRequest subject) {
    RunRequest request = subject.withChains(settings.get(CHAINS)).withThin(settings.get(THIN));
    request = settings.find(WARMUP).map(request::withWarmup).orElse(request);
    request = settings.find(SEED).map(Double::longValue).map(request::withSeed).orElse(request);
    return settings.find(INIT).map(request::withInit).orElse(request);
  }
}
