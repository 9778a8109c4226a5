package org.fermiac.engine.compare;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.core.Spec;
import org.fermiac.engine.CommandLines;
import org.fermiac.engine.CommonJson;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.json.JsonObject;

/**
 * Samplers to compare on one target.
 *
 * @param base what every repeat shares: target, budget, chains, threads and so on. The repeats'
 *     seeds are derived from its seed.
 */
public record ComparisonRequest(RunRequest base, List<Spec> samplers, int repeats) {
  public static final long DEFAULT_BUDGET = 100_000;
  public static final int DEFAULT_REPEATS = 10;

  /** Gives the base the default budget if it has none. */
  public ComparisonRequest {
    if (samplers.isEmpty()) {
      throw new InputException("Name the samplers to compare, each with --sampler.");
    }
    if (repeats < 1) {
      throw new InputException("--repeats must be at least 1, not " + repeats + ".");
    }
    base = base.budget().isPresent() ? base : base.withBudget(DEFAULT_BUDGET);
    samplers = List.copyOf(samplers);
  }

  /** The evaluations of one repeat. */
  public long budget() {
    return base.budget().orElseThrow();
  }

  /** The command that makes this comparison. */
  public String commandLine() {
    List<String> words = new ArrayList<>(List.of("fermiac", "compare"));
    words.addAll(CommandLines.target(base.target()));
    samplers.forEach(sampler -> words.addAll(List.of("--sampler", sampler.toString())));
    words.addAll(List.of("--repeats", Integer.toString(repeats)));
    words.addAll(CommandLines.options(base));
    return CommandLines.join(words);
  }

  JsonObject toJson() {
    return new JsonObject()
        .put("base", base.toJson())
        .put("samplers", samplers.stream().map(CommonJson::toJson).toList())
        .put("repeats", repeats);
  }

  static ComparisonRequest fromJson(JsonObject json) {
    return new ComparisonRequest(
        RunRequest.fromJson(json.object("base")),
        json.objects("samplers").stream().map(CommonJson::spec).toList(),
        json.integer("repeats"));
  }
}
