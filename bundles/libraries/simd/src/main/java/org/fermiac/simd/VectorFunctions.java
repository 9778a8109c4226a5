package org.fermiac.simd;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.fermiac.simd.VectorAlgebra.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/**
 * {@link Series} on whole vectors. Each method returns how many leading elements it has done. None
 * passes a vector to a helper, since one that the JIT failed to inline would allocate.
 */
final class VectorFunctions {
  private VectorFunctions() {}

  static int exp(double[] memory, int from, int to, int n) {
    int i = 0;
    for (int end = SPECIES.loopBound(n); i < end; i += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, memory, from + i);
      if (!x.abs().lt(Series.EXP_REACH).allTrue()) {
        break;
      }
      DoubleVector shifted = x.mul(Series.LOG2_E).add(Series.SHIFTER);
      DoubleVector k = shifted.sub(Series.SHIFTER);
      DoubleVector r = x.sub(k.mul(Series.LN_2_HIGH)).sub(k.mul(Series.LN_2_LOW));
      DoubleVector s = r.mul(r);
      DoubleVector even = s.mul(1.0 / 479001600).add(1.0 / 3628800).mul(s).add(1.0 / 40320).mul(s);
      DoubleVector odd =
          s.mul(1.0 / 6227020800L).add(1.0 / 39916800).mul(s).add(1.0 / 362880).mul(s);
      even = even.add(1.0 / 720).mul(s).add(1.0 / 24).mul(s).add(0.5);
      odd = odd.add(1.0 / 5040).mul(s).add(1.0 / 120).mul(s).add(1.0 / 6);
      DoubleVector power =
          shifted
              .reinterpretAsLongs()
              .lanewise(LSHL, 52)
              .add(Series.ONE_BITS)
              .reinterpretAsDoubles();
      odd.mul(r).add(even).mul(s).add(r).add(1.0).mul(power).intoArray(memory, to + i);
    }
    return i;
  }

  static int log(double[] memory, int from, int to, int n) {
    int i = 0;
    for (int end = SPECIES.loopBound(n); i < end; i += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, memory, from + i);
      if (x.lt(Double.MIN_NORMAL).anyTrue() || !x.lt(Double.MAX_VALUE).allTrue()) {
        break;
      }
      LongVector bits = x.reinterpretAsLongs().add(Series.ONE_BITS - Series.ROOT_HALF_BITS);
      DoubleVector k =
          bits.lanewise(LSHR, 52)
              .or(Series.TWO_TO_52_BITS)
              .reinterpretAsDoubles()
              .sub(0x1p52 + 1023);
      DoubleVector m = bits.and(Series.FRACTION).add(Series.ROOT_HALF_BITS).reinterpretAsDoubles();
      DoubleVector t = m.sub(1.0).div(m.add(1.0));
      DoubleVector z = t.mul(t);
      DoubleVector s = z.mul(z);
      DoubleVector even =
          s.mul(2.0 / 19)
              .add(2.0 / 15)
              .mul(s)
              .add(2.0 / 11)
              .mul(s)
              .add(2.0 / 7)
              .mul(s)
              .add(2.0 / 3);
      DoubleVector odd = s.mul(2.0 / 17).add(2.0 / 13).mul(s).add(2.0 / 9).mul(s).add(2.0 / 5);
      odd.mul(z)
          .add(even)
          .mul(z)
          .add(2.0)
          .mul(t)
          .add(k.mul(Series.LN_2_LOW))
          .add(k.mul(Series.LN_2_HIGH))
          .intoArray(memory, to + i);
    }
    return i;
  }

  static int undoRounding(double[] memory, int from, int to, int n) {
    int end = SPECIES.loopBound(n);
    for (int i = 0; i < end; i += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, memory, from + i);
      DoubleVector sum = x.add(1.0);
      DoubleVector error = sum.sub(1.0).sub(x).div(sum);
      DoubleVector.fromArray(SPECIES, memory, to + i)
          .sub(DoubleVector.zero(SPECIES).blend(error, error.abs().lt(1.0)))
          .intoArray(memory, to + i);
    }
    return end;
  }

  static int gaps(double[] memory, int a, int b, int to, int n) {
    int end = SPECIES.loopBound(n);
    for (int i = 0; i < end; i += SPECIES.length()) {
      DoubleVector first = DoubleVector.fromArray(SPECIES, memory, a + i);
      DoubleVector second = DoubleVector.fromArray(SPECIES, memory, b + i);
      DoubleVector gap = first.sub(second).abs().neg();
      gap.blend(-Series.WIDEST_GAP, gap.lt(-Series.WIDEST_GAP))
          .blend(0.0, first.eq(second))
          .intoArray(memory, to + i);
    }
    return end;
  }

  static int sumsAndShares(double[] memory, int a, int b, int sums, int shares, int n) {
    int end = SPECIES.loopBound(n);
    for (int i = 0; i < end; i += SPECIES.length()) {
      DoubleVector first = DoubleVector.fromArray(SPECIES, memory, a + i);
      DoubleVector second = DoubleVector.fromArray(SPECIES, memory, b + i);
      DoubleVector given = DoubleVector.fromArray(SPECIES, memory, sums + i);
      DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
      DoubleVector ratio = given.blend(0.0, given.lt(Series.NEGLIGIBLE));
      DoubleVector halved =
          DoubleVector.zero(SPECIES).blend(one, one.mul(Series.ROOT_2_LESS_1).lt(ratio));
      VectorMask<Double> behind = first.lt(second);
      DoubleVector below = ratio.add(halved.add(2.0));
      DoubleVector total = ratio.add(one);
      DoubleVector inverse = one.div(below.mul(total));
      DoubleVector t = ratio.sub(halved).mul(total).mul(inverse);
      DoubleVector z = t.mul(t);
      DoubleVector s = z.mul(z);
      DoubleVector even =
          s.mul(2.0 / 19)
              .add(2.0 / 15)
              .mul(s)
              .add(2.0 / 11)
              .mul(s)
              .add(2.0 / 7)
              .mul(s)
              .add(2.0 / 3);
      DoubleVector odd = s.mul(2.0 / 17).add(2.0 / 13).mul(s).add(2.0 / 9).mul(s).add(2.0 / 5);
      odd.mul(z)
          .add(even)
          .mul(z)
          .add(2.0)
          .mul(t)
          .add(halved.mul(Series.LN_2))
          .add(first.blend(second, behind))
          .intoArray(memory, sums + i);
      one.blend(ratio, behind).mul(below).mul(inverse).intoArray(memory, shares + i);
    }
    return end;
  }
}
