package org.fermiac.samplers.qmc;

/**
 * A low-discrepancy sequence under nested scrambling (Owen 1995): each digit is permuted according
 * to the digits before it. The endless tree of permutations is computed from a hash, not stored.
 */
interface Sequence {
  /** Overwrites {@code unit} with a point of the open unit cube, uniform over the seeds. */
  void point(int index, long seed, double[] unit);

  /** The output of SplitMix64 at a position of the stream with this seed. */
  static long hash(long seed, long position) {
    long z = seed + (position + 1) * 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
