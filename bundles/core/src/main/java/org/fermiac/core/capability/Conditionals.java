package org.fermiac.core.capability;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Full conditional distributions of blocks of coordinates. Redrawing a block costs its share of the
 * coordinates, so that a sweep is one evaluation.
 */
@Capability("full conditionals")
public interface Conditionals {
  /** The coordinates of each block. A coordinate in no block has no conditional on offer. */
  @Free
  List<int[]> blocks();

  /** Replaces one block of the point with a draw given all other coordinates. */
  void redraw(int block, double[] point, UniformRandomProvider random);

  /** Why redrawing these blocks may never reach part of the support, if that is so. */
  @Free
  default Optional<String> trap() {
    return Optional.empty();
  }

  /**
   * The conditionals of single coordinates, where these blocks join some and those are known too.
   */
  @Free
  default Optional<Conditionals> singly() {
    return Optional.empty();
  }
}
