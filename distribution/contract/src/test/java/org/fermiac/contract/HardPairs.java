package org.fermiac.contract;

import java.util.Set;
import org.fermiac.core.capability.ExactDraws;

/** The pairs that may miss the known answers, provided that the run warns of it. */
final class HardPairs {
  /** No one scale suits a funnel. */
  private static final Set<String> FUNNELS = Set.of("funnel", "eight-schools:centred=true");

  private static final Set<String> MULTIMODAL =
      Set.of("separated-modes", "gaussian-shells", "egg-box");
  private static final Set<String> FIFTY_DIMENSIONS =
      Set.of("gaussian:dimension=50", "linear-state-space");

  private static final Set<String> WEIGH_MODES =
      Set.of("nested", "smc", "ais", "importance", "parallel-tempering");
  private static final Set<String> WALK_AT_RANDOM =
      Set.of(
          "slice",
          "gibbs",
          "metropolis",
          "adaptive-metropolis",
          "stretch",
          "ensemble-slice",
          "parallel-tempering",
          "nested",
          "ais");
  private static final Set<String> FOLLOW_THE_AXES = Set.of("metropolis", "slice", "gibbs", "mala");

  private static final Set<String> OTHERS =
      Set.of("parallel-tempering on egg-box", "ais on egg-box", "rejection on eight-schools");

  private HardPairs() {}

  static boolean includes(Pair pair) {
    String sampler = pair.sampler().id();
    String target = pair.target();
    if (pair.isEasy() || pair.service().needs(pair.settings()).contains(ExactDraws.class)) {
      return false;
    }
    boolean isPlain = pair.sampler().settings().isEmpty();
    return FUNNELS.contains(target)
        || (MULTIMODAL.contains(target) && !(isPlain && WEIGH_MODES.contains(sampler)))
        || (FIFTY_DIMENSIONS.contains(target) && WALK_AT_RANDOM.contains(sampler))
        || (target.equals("ill-conditioned") && FOLLOW_THE_AXES.contains(sampler))
        || OTHERS.contains(pair.toString());
  }
}
