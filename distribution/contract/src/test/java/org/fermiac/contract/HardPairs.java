package org.fermiac.contract;



/** The pairs that may miss the known answers, provided that the run warns of it. */
final class HardPairs {
  private HardPairs() {}

  static boolean includes(Pair pair) {
    return false;
  }
}
