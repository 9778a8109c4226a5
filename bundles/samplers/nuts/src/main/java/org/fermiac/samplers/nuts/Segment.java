package org.fermiac.samplers.nuts;

/** What the U-turn criterion needs of a stretch of trajectory: its end momenta, and their sum. */
final class Segment {
  private double[] first;
  private double[] last;
  private final double[] sum;

  Segment(int dimension) {
    first = new double[dimension];
    last = new double[dimension];
    sum = new double[dimension];
  }

  /** Makes this a segment of one point. */
  void reset(double[] momentum) {
    System.arraycopy(momentum, 0, first, 0, sum.length);
    System.arraycopy(momentum, 0, last, 0, sum.length);
    System.arraycopy(momentum, 0, sum, 0, sum.length);
  }

  /** Swaps the ends, so that the segment can grow the other way. */
  void reverse() {
    double[] end = first;
    first = last;
    last = end;
  }

  /**
   * Appends the segment that follows, which is spoiled, and says whether the two have made a
   * U-turn. Each half is also tested with the nearest point of the other, as in Stan: a turn across
   * the join is otherwise missed on nearly Gaussian targets.
   */
  boolean turnsWith(Segment next) {
    double wholeAtStart = 0;
    double wholeAtEnd = 0;
    double earlierAtStart = 0;
    double earlierAtEnd = 0;
    double laterAtStart = 0;
    double laterAtEnd = 0;
    for (int i = 0; i < sum.length; i++) {
      double whole = sum[i] + next.sum[i];
      double earlier = sum[i] + next.first[i];
      double later = last[i] + next.sum[i];
      wholeAtStart += whole * first[i];
      wholeAtEnd += whole * next.last[i];
      earlierAtStart += earlier * first[i];
      earlierAtEnd += earlier * next.first[i];
      laterAtStart += later * last[i];
      laterAtEnd += later * next.last[i];
      sum[i] = whole;
    }
    double[] spare = last;
    last = next.last;
    next.last = spare;
    return !(wholeAtStart > 0
        && wholeAtEnd > 0
        && earlierAtStart > 0
        && earlierAtEnd > 0
        && laterAtStart > 0
        && laterAtEnd > 0);
  }
}
