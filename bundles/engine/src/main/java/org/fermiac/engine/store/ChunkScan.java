package org.fermiac.engine.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * The sound chunks of a file, and what lay between them.
 *
 * @param damage a sentence for each stretch that could not be read
 * @param soundBytes the length of the undamaged start of the file
 */
public record ChunkScan(DrawTable table, List<String> damage, long soundBytes) {
  private static final int BLOCK = 1 << 18;

  /**
   * Verifies every chunk. A chunk cut off by the end of the file is a write in progress, not
   * damage.
   */
  public static ChunkScan of(Path path, int width) throws IOException {
    if (!Files.exists(path)) {
      return new ChunkScan(DrawTable.EMPTY, List.of(), 0);
    }
    List<Chunk> chunks = new ArrayList<>();
    List<String> damage = new ArrayList<>();
    long soundBytes = 0;
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long length = file.length();
      byte[] block = new byte[(int) Math.min(BLOCK, length)];
      long nextRow = 0;
      for (long position = 0; position < length; ) {
        Optional<ChunkFormat.Header> found = ChunkFormat.readHeader(file, position, length);
        if (found.isEmpty()) {
          long next = nextHeader(file, position + 1, length);
          if (next < length) {
            long firstRow = ChunkFormat.readHeader(file, next, length).orElseThrow().firstRow();
            damage.add(describe(chunks.size() + damage.size(), position, nextRow, firstRow));
          }
          position = next;
          continue;
        }
        ChunkFormat.Header header = found.get();
        Chunk.OnDisk chunk = header.chunk();
        if (chunk.end() > length) {
          break;
        }
        nextRow = header.firstRow() + chunk.rows();
        if (chunk.width() == width && checksum(file, chunk, block) == header.checksum()) {
          chunks.add(chunk);
        } else {
          damage.add(describe(chunks.size() + damage.size(), position, header.firstRow(), nextRow));
        }
        position = chunk.end();
        soundBytes = damage.isEmpty() ? position : soundBytes;
      }
    }
    return new ChunkScan(DrawTable.of(chunks, path), damage, soundBytes);
  }

  private static String describe(int earlierChunks, long position, long fromRow, long toRow) {
    return "chunk "
        + (earlierChunks + 1)
        + " (at byte "
        + position
        + ", rows "
        + (fromRow + 1)
        + " to "
        + toRow
        + ")";
  }

  private static int checksum(RandomAccessFile file, Chunk.OnDisk chunk, byte[] block)
      throws IOException {
    CRC32C crc = new CRC32C();
    file.seek(chunk.offset());
    for (long left = chunk.end() - chunk.offset(); left > 0; left -= block.length) {
      int size = (int) Math.min(block.length, left);
      file.readFully(block, 0, size);
      crc.update(block, 0, size);
    }
    return (int) crc.getValue();
  }

  /** The position of the next sound header, or the file's length if there is none. */
  private static long nextHeader(RandomAccessFile file, long from, long length) throws IOException {
    for (long start = from; start + ChunkFormat.FIXED_HEADER <= length; start += BLOCK) {
      ByteBuffer block =
          ChunkFormat.read(file, start, (int) Math.min(BLOCK + Integer.BYTES - 1, length - start));
      for (int i = 0; i + Integer.BYTES <= block.limit(); i++) {
        if (block.getInt(i) == ChunkFormat.MAGIC
            && ChunkFormat.readHeader(file, start + i, length).isPresent()) {
          return start + i;
        }
      }
    }
    return length;
  }
}
