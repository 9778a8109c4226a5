package org.fermiac.stan.passes;

import java.util.Locale;

/** The optimisations, each of which can be switched off without changing what is computed. */
public enum Pass {
  /** Adds the terms of a sum to the target one by one. */
  SINK,
  /** Replaces a load by the value that was last stored there. */
  FORWARD,
  /** Writes out short loops of fixed length. */
  UNROLL,
  /** Joins neighbouring loops over the same range. */
  MERGE,
  /** Moves what does not change out of loops. */
  HOIST,
  /** Replaces rows of data by sufficient statistics. */
  COLLAPSE,
  /** Takes a loop's derivative in the same sweep as its value. */
  FUSE,
  /** Computes functions of the data once, into tables. */
  TABULATE,
  /** Computes exponentials and logarithms for a whole loop at a time. */
  BATCH;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
