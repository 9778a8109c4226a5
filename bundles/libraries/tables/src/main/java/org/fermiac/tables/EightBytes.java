package org.fermiac.tables;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Tests on eight bytes of text at once, held in a long with the first byte lowest. */
final class EightBytes {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private EightBytes() {}

  static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** The position of the first byte that is {@code symbol} or is below {@code floor}, or 8. */
  static int firstStop(long word, byte symbol, int floor) {
    // A borrow can mark a later byte wrongly, but never the first.
    long zeroed = word ^ (symbol * ONES);
    long marks = ((zeroed - ONES) & ~zeroed) | ((word - floor * ONES) & ~word);
    return Long.numberOfTrailingZeros(marks & HIGH_BITS) / Byte.SIZE;
  }

  static boolean areDigits(long word) {
    return (((word + (0x7f - '9') * ONES) | (word - '0' * ONES)) & HIGH_BITS) == 0;
  }

  /** The value of eight digits, merged into pairs, then fours, then one number. */
  static long value(long word) {
    long digits = word - '0' * ONES;
    long pairs = (10 * digits + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (100 * pairs + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (10_000 * fours + (fours >>> 32)) & 0xffffffffL;
  }
}
