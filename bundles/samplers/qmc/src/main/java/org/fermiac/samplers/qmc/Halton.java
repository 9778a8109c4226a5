package org.fermiac.samplers.qmc;

import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;

/**
 * Halton (1960) points. Each permutation of digits is a random affine map, which gives the same
 * variance as a wholly random one (Matoušek 1998).
 */
final class Halton implements Sequence {
  private final int[] bases;

  Halton(int dimension) {
    bases = IntStream.iterate(2, prime -> Primes.nextPrime(prime + 1)).limit(dimension).toArray();
  }

  @Override
  public void point(int index, long seed, double[] unit) {
    for (int i = 0; i < unit.length; i++) {
      unit[i] = radicalInverse(index, bases[i], Sequence.hash(seed, i));
    }
  }

  private static double radicalInverse(int index, int base, long seed) {
    long fork = seed;
    long cells = 1;
    long cell = 0;
    for (int rest = index; cells <= Integer.MAX_VALUE; rest /= base) {
      long multiplier = 1 + (fork >>> 32) % (base - 1);
      long shift = (fork & 0xffffffffL) % base;
      cell = cell * base + (multiplier * (rest % base) + shift) % base;
      cells *= base;
      fork = Sequence.hash(fork, rest % base);
    }
    double within = ((double) (fork >>> 12) + 0.5) * 0x1p-52;
    return Math.min(Math.nextDown(1.0), ((double) cell + within) / (double) cells);
  }
}
