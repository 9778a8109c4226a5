package org.fermiac.engine.store;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.fermiac.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where one chain's chunks go: the heap, or the end of a file. One thread appends; any may look.
 */
public final class ChunkStore implements AutoCloseable {
  private final List<Chunk> chunks = new ArrayList<>();
  private @Nullable Path path;
  private @Nullable RandomAccessFile file;
  private byte[] encoded = new byte[0];
  private long bytes;
  private long rows;
  private boolean closed;

  private ChunkStore() {}

  public static ChunkStore inHeap() {
    return new ChunkStore();
  }

  /**
   * Continues a file after its first {@code bytes}, which must end with a chunk of the scan. What
   * lies beyond is cut off when the first new chunk is written.
   */
  public static ChunkStore continuing(Path path, DrawTable scanned, long bytes) {
    ChunkStore store = new ChunkStore();
    store.path = path;
    store.bytes = bytes;
    for (Chunk chunk : scanned.chunks()) {
      if (chunk instanceof Chunk.OnDisk stored && stored.end() <= bytes) {
        store.chunks.add(chunk);
        store.rows += chunk.rows();
      }
    }
    return store;
  }

  /** Sends later chunks to a file that is deleted once no table refers to it, or at exit. */
  public synchronized void spillToTemporaryFile() {
    try {
      path = Files.createTempFile("fermiac-", ".bin");
    } catch (IOException e) {
      throw Disk.failure("write in", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    File temporary = path.toFile();
    temporary.deleteOnExit();
    // Every table holds this very Path object, and the File does not.
    Cleaner.create().register(path, temporary::delete);
  }

  /** Stores a copy of the chunk. */
  synchronized void append(Chunk.InHeap chunk) {
    if (closed) {
      throw new CancellationException();
    }
    if (rows + chunk.rows() > Integer.MAX_VALUE) {
      throw new InputException("A chain can hold at most " + Integer.MAX_VALUE + " draws.");
    }
    chunks.add(path == null ? chunk.copy() : write(path, chunk));
    rows += chunk.rows();
  }

  private Chunk write(Path target, Chunk.InHeap chunk) {
    Chunk.OnDisk stored =
        new Chunk.OnDisk(
            chunk.rows(),
            chunk.width(),
            chunk.statistics(),
            bytes + ChunkFormat.headerLength(chunk.statistics()));
    int length = Math.toIntExact(stored.end() - bytes);
    if (encoded.length < length) {
      encoded = new byte[length];
    }
    ChunkFormat.encode(chunk, rows, encoded);
    try {
      // Not a FileChannel: interrupting a chain's thread would close that in the middle of a chunk.
      if (file == null) {
        file = new RandomAccessFile(target.toFile(), "rw");
        file.setLength(bytes);
      }
      file.seek(bytes);
      file.write(encoded, 0, length);
    } catch (IOException e) {
      throw Disk.failure("write", target, e);
    }
    bytes = stored.end();
    return stored;
  }

  /** The length of the file up to the end of its last whole chunk. */
  public synchronized long bytes() {
    return bytes;
  }

  public synchronized long rows() {
    return rows;
  }

  public synchronized DrawTable table() {
    return DrawTable.of(chunks, path);
  }

  @Override
  public synchronized void close() {
    closed = true;
    encoded = new byte[0];
    if (file != null) {
      try {
        file.close();
      } catch (IOException e) {
        throw Disk.failure("write", Objects.requireNonNull(path), e);
      }
    }
  }
}
