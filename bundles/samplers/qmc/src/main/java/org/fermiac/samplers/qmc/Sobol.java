package org.fermiac.samplers.qmc;

import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Sobol points, with the direction numbers of Joe and Kuo (2008) that Commons Math holds. */
final class Sobol implements Sequence {
  static final int MOST_DIMENSIONS = 1000;

  /** A tree of six binary digits has 63 forks, so one hash decides them all. */
  private static final int DIGITS_FOR_A_HASH = 6;

  private static final int NESTED_DIGITS = 36;
  private static final int FREE_DIGITS = 16;

  private final SobolSequenceGenerator generator;
  private double[] plain = {};
  private int plainIndex = -1;

  Sobol(int dimension) {
    generator = new SobolSequenceGenerator(dimension);
  }

  @Override
  public void point(int index, long seed, double[] unit) {
    if (index != plainIndex) {
      plain = index == generator.getNextIndex() ? generator.nextVector() : generator.skipTo(index);
      plainIndex = index;
    }
    for (int i = 0; i < unit.length; i++) {
      unit[i] = scramble((long) Math.scalb(plain[i], NESTED_DIGITS), Sequence.hash(seed, i));
    }
  }

  private static double scramble(long digits, long seed) {
    // A leading one makes each prefix of the digits a different number.
    long path = digits | 1L << NESTED_DIGITS;
    long flips = 0;
    for (int rest = NESTED_DIGITS; rest > 0; ) {
      long forks = Sequence.hash(seed, path >>> rest);
      for (int fork = 1; fork < 1 << DIGITS_FOR_A_HASH; ) {
        flips = flips << 1 | (forks >>> fork & 1);
        fork = fork << 1 | (int) (path >>> --rest & 1);
      }
    }
    long free = Sequence.hash(seed, path) >>> (Long.SIZE - FREE_DIGITS);
    return ((double) ((digits ^ flips) << FREE_DIGITS | free) + 0.5)
        / (1L << (NESTED_DIGITS + FREE_DIGITS));
  }
}
