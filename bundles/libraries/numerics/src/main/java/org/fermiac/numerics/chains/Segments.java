package org.fermiac.numerics.chains;

import java.util.Arrays;
import java.util.BitSet;

/** Where chains, or halves of chains, lie in one flat array. */
final class Segments {
  final int[] starts;
  final int[] lengths;
  final int total;
  final int longest;

  private Segments(int[] starts, int[] lengths) {
    this.starts = starts;
    this.lengths = lengths;
    total = Arrays.stream(lengths).sum();
    longest = Arrays.stream(lengths).max().orElse(0);
  }

  /** Chains laid end to end, which must fill an array of the given size. */
  static Segments of(int[] lengths, int size) {
    int[] starts = new int[lengths.length];
    int position = 0;
    for (int i = 0; i < lengths.length; i++) {
      starts[i] = position;
      position += lengths[i];
    }
    if (position != size) {
      throw new IllegalArgumentException(
          "The chains' lengths sum to " + position + " but there are " + size + " draws.");
    }
    return new Segments(starts, lengths.clone());
  }

  int count() {
    return starts.length;
  }

  int end(int segment) {
    return starts[segment] + lengths[segment];
  }

  /** The halves of each segment that has any, without the middle draw of an odd one. */
  Segments halves() {
    int[] halfStarts = new int[2 * count()];
    int[] halfLengths = new int[2 * count()];
    int used = 0;
    for (int i = 0; i < count(); i++) {
      int half = lengths[i] / 2;
      if (half > 0) {
        halfStarts[used] = starts[i];
        halfLengths[used++] = half;
        halfStarts[used] = end(i) - half;
        halfLengths[used++] = half;
      }
    }
    return new Segments(Arrays.copyOf(halfStarts, used), Arrays.copyOf(halfLengths, used));
  }

  /** The positions that lie in a segment. */
  BitSet members() {
    BitSet members = new BitSet();
    for (int i = 0; i < count(); i++) {
      members.set(starts[i], end(i));
    }
    return members;
  }
}
