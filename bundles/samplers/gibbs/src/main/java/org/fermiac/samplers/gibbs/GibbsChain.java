package org.fermiac.samplers.gibbs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.capability.Conditionals;
import org.jspecify.annotations.Nullable;

/** One sweep in each step. */
final class GibbsChain implements MarkovChain {
  private final UniformRandomProvider random;
  private final boolean randomScan;
  private final @Nullable Conditionals conditionals;

  /** The target's blocks that are in use. */
  private final int[] blocks;

  /** The coordinates that those leave out. */
  private final int[] loose;

  private final Optional<String> trap;
  private final double[] point;
  private final SingleUpdates singles;

  GibbsChain(Context context, boolean randomScan, boolean keepsBlocks) {
    this.randomScan = randomScan;
    random = context.random();
    point = context.startingPoint();
    Optional<Conditionals> offered =
        context
            .find(Conditionals.class)
            .map(whole -> keepsBlocks ? whole : whole.singly().orElse(whole));
    conditionals = offered.orElse(null);
    List<int[]> members = offered.map(Conditionals::blocks).orElse(List.of());
    blocks =
        IntStream.range(0, members.size())
            .filter(b -> keepsBlocks || members.get(b).length == 1)
            .toArray();
    BitSet covered = new BitSet();
    Arrays.stream(blocks).flatMap(b -> Arrays.stream(members.get(b))).forEach(covered::set);
    loose = IntStream.range(0, point.length).filter(i -> !covered.get(i)).toArray();
    trap = offered.flatMap(Conditionals::trap);
    singles = new SingleUpdates(context, point);
  }

  @Override
  public boolean step(Output out) {
    int updates = blocks.length + loose.length;
    double[][] path = out.isWatched() && point.length <= 100 ? new double[updates + 1][] : null;
    for (int i = 0; i < updates; i++) {
      if (path != null) {
        path[i] = point.clone();
      }
      int update = randomScan ? random.nextInt(updates) : i;
      if (conditionals != null && update < blocks.length) {
        conditionals.redraw(blocks[update], point, random);
        singles.forgetDensity();
      } else {
        singles.update(loose[update - blocks.length], out);
      }
    }
    if (path != null) {
      path[updates] = point;
      out.event(Event.of(Event.Kind.TRAJECTORY, path));
    }
    out.draw(point);
    return true;
  }

  @Override
  public void place(int walker, double[] to) {
    System.arraycopy(to, 0, point, 0, point.length);
    singles.forgetDensity();
  }

  @Override
  public void conclude(Output out) {
    // A target knows the zeros among its own conditionals. Elsewhere, only those met are known.
    Optional<String> cause =
        trap.isEmpty() && singles.hasMetZero() && point.length > 1
            ? Optional.of("the density is zero for some combinations of states")
            : trap;
    cause.ifPresent(
        why ->
            out.finding(
                Finding.warning(
                    "Gibbs sampling may be trapped in part of the support, because "
                        + why
                        + ". Compare it with a sampler of independent draws.")));
  }

  @Override
  public void persist(State state) {
    state.reals("point", point);
    singles.persist(state.part("singles"));
  }
}
