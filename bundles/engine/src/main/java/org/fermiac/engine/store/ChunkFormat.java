package org.fermiac.engine.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;

/** The bytes of a chunk, as docs/run-folder.md specifies them. */
final class ChunkFormat {
  /** "FMCK", read as a little-endian int. */
  static final int MAGIC = 0x4B434D46;

  /** Magic, header length, first row, rows, width, statistics and the checksum of the values. */
  static final int FIXED_HEADER = 32;

  private static final int LONGEST_HEADER = 1 << 24;

  /** A header whose own checksum holds. */
  record Header(long firstRow, Chunk.OnDisk chunk, int checksum) {}

  private ChunkFormat() {}

  static int headerLength(List<String> statistics) {
    return FIXED_HEADER
        + Integer.BYTES
        + statistics.stream()
            .mapToInt(name -> Integer.BYTES + name.getBytes(StandardCharsets.UTF_8).length)
            .sum();
  }

  /** Fills the array from its start; it must have room for the header and the values. */
  static void encode(Chunk.InHeap chunk, long firstRow, byte[] bytes) {
    int headerLength = headerLength(chunk.statistics());
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    DoubleBuffer values = buffer.position(headerLength).asDoubleBuffer();
    for (int column = 0; column < chunk.width() + chunk.statistics().size(); column++) {
      values.put(chunk.column(column), 0, chunk.rows());
    }
    buffer.position(0).putInt(MAGIC).putInt(headerLength).putLong(firstRow);
    buffer.putInt(chunk.rows()).putInt(chunk.width()).putInt(chunk.statistics().size());
    buffer.putInt(checksum(bytes, headerLength, values.position() * Double.BYTES));
    for (String name : chunk.statistics()) {
      byte[] text = name.getBytes(StandardCharsets.UTF_8);
      buffer.putInt(text.length).put(text);
    }
    buffer.putInt(checksum(bytes, 0, headerLength - Integer.BYTES));
  }

  /** The header at this position of a file of this length, if a sound one is there. */
  static Optional<Header> readHeader(RandomAccessFile file, long position, long length)
      throws IOException {
    if (length - position < FIXED_HEADER) {
      return Optional.empty();
    }
    ByteBuffer start = read(file, position, 2 * Integer.BYTES);
    int headerLength = start.getInt(Integer.BYTES);
    if (start.getInt(0) != MAGIC
        || headerLength < FIXED_HEADER + Integer.BYTES
        || headerLength > Math.min(LONGEST_HEADER, length - position)) {
      return Optional.empty();
    }
    byte[] bytes = new byte[headerLength];
    file.seek(position);
    file.readFully(bytes);
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int covered = headerLength - Integer.BYTES;
    if (header.getInt(covered) != checksum(bytes, 0, covered)) {
      return Optional.empty();
    }
    long firstRow = header.position(2 * Integer.BYTES).getLong();
    int rows = header.getInt();
    int width = header.getInt();
    int count = header.getInt();
    int checksum = header.getInt();
    List<String> statistics = new ArrayList<>();
    while (statistics.size() < count && header.position() + Integer.BYTES <= covered) {
      int size = header.getInt();
      if (size < 0 || size > covered - header.position()) {
        return Optional.empty();
      }
      statistics.add(new String(bytes, header.position(), size, StandardCharsets.UTF_8));
      header.position(header.position() + size);
    }
    boolean sound =
        rows > 0
            && width >= 0
            && statistics.size() == count
            && (long) rows * ((long) width + count) < Integer.MAX_VALUE;
    return sound
        ? Optional.of(
            new Header(
                firstRow,
                new Chunk.OnDisk(rows, width, List.copyOf(statistics), position + headerLength),
                checksum))
        : Optional.empty();
  }

  static ByteBuffer read(RandomAccessFile file, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(position);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static int checksum(byte[] bytes, int offset, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
