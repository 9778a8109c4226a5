package org.fermiac.engine.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some consecutive rows of one chain, read by column. Immutable, and it holds no file open. */
public final class DrawTable {
  public static final DrawTable EMPTY = of(List.of(), null);

  private final List<Chunk> chunks;
  private final int[] starts;
  private final @Nullable Path file;
  private final int first;
  private final int rows;

  private DrawTable(List<Chunk> chunks, int[] starts, @Nullable Path file, int first, int rows) {
    this.chunks = chunks;
    this.starts = starts;
    this.file = file;
    this.first = first;
    this.rows = rows;
  }

  static DrawTable of(List<Chunk> chunks, @Nullable Path file) {
    int[] starts = new int[chunks.size() + 1];
    for (int i = 0; i < chunks.size(); i++) {
      starts[i + 1] = Math.addExact(starts[i], chunks.get(i).rows());
    }
    return new DrawTable(List.copyOf(chunks), starts, file, 0, starts[chunks.size()]);
  }

  List<Chunk> chunks() {
    return chunks;
  }

  public int rows() {
    return rows;
  }

  /** The rows from {@code from} up to {@code to}, or up to the end if that comes first. */
  public DrawTable slice(int from, long to) {
    return new DrawTable(chunks, starts, file, first + from, (int) Math.min(to, rows) - from);
  }

  public Set<String> statistics() {
    Set<String> names = new LinkedHashSet<>();
    chunks.forEach(chunk -> names.addAll(chunk.statistics()));
    return names;
  }

  public double[] values(int column, int from, int to) {
    return read(chunk -> Objects.checkIndex(column, chunk.width()), from, to);
  }

  public double[] statistic(String name, int from, int to) {
    return read(
        chunk -> {
          int index = chunk.statistics().indexOf(name);
          return index < 0 ? -1 : chunk.width() + index;
        },
        from,
        to);
  }

  private double[] read(java.util.function.ToIntFunction<Chunk> columnOf, int from, int to) {
    Objects.checkFromToIndex(from, to, rows);
    double[] result = new double[to - from];
    int found = Arrays.binarySearch(starts, first + from);
    try (RandomAccessFile in =
        file == null || from == to ? null : new RandomAccessFile(file.toFile(), "r")) {
      for (int i = found < 0 ? -found - 2 : found, done = 0; done < result.length; i++) {
        Chunk chunk = chunks.get(i);
        int skip = first + from + done - starts[i];
        int count = Math.min(chunk.rows() - skip, result.length - done);
        int column = columnOf.applyAsInt(chunk);
        if (column < 0) {
          Arrays.fill(result, done, done + count, Double.NaN);
        } else if (chunk instanceof Chunk.InHeap heap) {
          System.arraycopy(heap.column(column), skip, result, done, count);
        } else {
          long position =
              ((Chunk.OnDisk) chunk).offset()
                  + Double.BYTES * ((long) column * chunk.rows() + skip);
          ChunkFormat.read(Objects.requireNonNull(in), position, count * Double.BYTES)
              .asDoubleBuffer()
              .get(result, done, count);
        }
        done += count;
      }
    } catch (IOException e) {
      throw Disk.failure("read", Objects.requireNonNull(file), e);
    }
    return result;
  }
}
