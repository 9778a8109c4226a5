package org.fermiac.markov;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;

/** The walkers of an ensemble, and the setting for their number. */
public final class Walkers {
  public static final Setting<Integer> COUNT =
      Setting.integer(
              "walkers",
              "The walkers in each ensemble: at least twice the dimension. By default the number grows with the dimension.")
          .atLeast(1)
          .atMost(100_000);

  private final Site[] sites;
  private final UniformRandomProvider random;

  Walkers(Context context, int count) {
    random = context.random();
    sites = new Site[count];
    Arrays.setAll(sites, k -> new Site(context.startingPoint(), context.density()));
  }

  /** Refuses finite states, and too few walkers, as a {@link Sampler#objection}. */
  public static Optional<String> objection(Space space, Settings settings) {
    if (!space.isContinuous()) {
      return Optional.of("needs real coordinates, and this target has finite states");
    }
    int fewest = Math.max(4, 2 * space.dimension());
    return settings
        .find(COUNT)
        .filter(count -> count < fewest)
        .map(
            count ->
                "needs at least "
                    + fewest
                    + " walkers in "
                    + space.dimension()
                    + " dimensions, not "
                    + count
                    + ": walkers move only along the differences between them, and too few cannot cover the space");
  }

  public int count() {
    return sites.length;
  }

  public Site get(int walker) {
    return sites[walker];
  }

  /** Chooses any walker but this one. */
  public int other(int walker) {
    int choice = random.nextInt(sites.length - 1);
    return choice < walker ? choice : choice + 1;
  }

  /** Overwrites an array with the difference between two other walkers, chosen at random. */
  public void difference(int walker, double[] into) {
    int first = other(walker);
    int second;
    do {
      second = other(walker);
    } while (second == first);
    double[] from = sites[first].position();
    double[] to = sites[second].position();
    for (int i = 0; i < into.length; i++) {
      into[i] = to[i] - from[i];
    }
  }
}
