package org.fermiac.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Linear algebra on whole vectors. A method that returns a count has done that many elements. */
final class VectorAlgebra {
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Loops.PARTS
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private VectorAlgebra() {}

  /** The interleaved parts of a dot product whose length is a multiple of their number. */
  static void dot(double[] xs, int x, double[] ys, int y, int n, double[] parts) {
    for (int part = 0; part < Loops.PARTS; part += SPECIES.length()) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int i = part; i < n; i += Loops.PARTS) {
        sum =
            sum.add(
                DoubleVector.fromArray(SPECIES, xs, x + i)
                    .mul(DoubleVector.fromArray(SPECIES, ys, y + i)));
      }
      sum.intoArray(parts, part);
    }
  }

  static int addScaled(double factor, double[] xs, int x, double[] ys, int y, int n) {
    int end = SPECIES.loopBound(n);
    for (int i = 0; i < end; i += SPECIES.length()) {
      DoubleVector.fromArray(SPECIES, xs, x + i)
          .mul(factor)
          .add(DoubleVector.fromArray(SPECIES, ys, y + i))
          .intoArray(ys, y + i);
    }
    return end;
  }

  static int addFourColumns(
      double[] as,
      int a,
      int rows,
      double f0,
      double f1,
      double f2,
      double f3,
      double[] ys,
      int y) {
    int end = SPECIES.loopBound(rows);
    for (int i = 0; i < end; i += SPECIES.length()) {
      DoubleVector left =
          DoubleVector.fromArray(SPECIES, as, a + i)
              .mul(f0)
              .add(DoubleVector.fromArray(SPECIES, as, a + rows + i).mul(f1));
      DoubleVector right =
          DoubleVector.fromArray(SPECIES, as, a + 2 * rows + i)
              .mul(f2)
              .add(DoubleVector.fromArray(SPECIES, as, a + 3 * rows + i).mul(f3));
      left.add(right).add(DoubleVector.fromArray(SPECIES, ys, y + i)).intoArray(ys, y + i);
    }
    return end;
  }

  static int rotate(double[] memory, int x, int y, int n, double cos, double sin) {
    int end = SPECIES.loopBound(n);
    for (int i = 0; i < end; i += SPECIES.length()) {
      DoubleVector first = DoubleVector.fromArray(SPECIES, memory, x + i);
      DoubleVector second = DoubleVector.fromArray(SPECIES, memory, y + i);
      first.mul(cos).add(second.mul(sin)).intoArray(memory, x + i);
      second.mul(cos).sub(first.mul(sin)).intoArray(memory, y + i);
    }
    return end;
  }
}
