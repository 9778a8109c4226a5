package org.fermiac.formats.coda;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Variable;
import org.fermiac.tables.TableReader;

/**
 * Turns CODA's chains, which list one variable after another, into rows. The values pass through a
 * scratch file, so a chain need not fit in memory.
 */
final class CodaReader {
  private static final int BLOCK_VALUES = 1 << 21;

  private final CodaIndex index;
  private final DrawsSink sink;
  private final int draws;

  CodaReader(CodaIndex index, DrawsSink sink) {
    this.index = index;
    this.sink = sink;
    draws =
        (int)
            Math.min(
                Integer.MAX_VALUE,
                index.entries().stream().mapToLong(CodaIndex.Entry::length).min().orElse(0));
  }

  void read(List<Path> chains) throws IOException {
    List<Variable> variables =
        index.entries().stream().map(entry -> Variable.real(entry.name())).toList();
    sink.begin(OutputKind.MARKOV_CHAIN, variables, List.of());
    List<String> longer =
        index.entries().stream()
            .filter(entry -> entry.length() > draws)
            .map(CodaIndex.Entry::name)
            .toList();
    if (!longer.isEmpty()) {
      sink.finding(
          Finding.warning(
                  index.source()
                      + ": the variables differ in length, so only the last "
                      + draws
                      + " draws of "
                      + Names.list(longer)
                      + " were read.")
              .about(longer));
    }
    for (int chain = 0; chain < chains.size(); chain++) {
      Path scratch = Files.createTempFile("fermiac-coda", ".bin");
      try (RandomAccessFile values = new RandomAccessFile(scratch.toFile(), "r")) {
        copyValues(chains.get(chain), scratch);
        transpose(values, chain);
      } finally {
        Files.deleteIfExists(scratch);
      }
    }
  }

  private void copyValues(Path chain, Path scratch) throws IOException {
    try (TableReader rows = TableReader.openWithoutHeader(chain, List.of("iteration", "value"));
        var out =
            new DataOutputStream(
                new BufferedOutputStream(Files.newOutputStream(scratch), 1 << 16))) {
      Set<Long> starts =
          index.entries().stream().map(CodaIndex.Entry::first).collect(Collectors.toSet());
      long count = 0;
      double previous = Double.NaN;
      while (rows.next()) {
        count++;
        double iteration = rows.number(0);
        if (iteration < previous && count <= index.rows() && !starts.contains(count)) {
          throw rows.error(
              0,
              "a new variable starts here, but not in "
                  + index.source()
                  + ". A row is missing, or the index is for another run.");
        }
        previous = iteration;
        out.writeDouble(rows.number(1));
      }
      if (count < index.rows()) {
        throw new InputException(
            rows.source()
                + " has "
                + count
                + " whole rows, but "
                + index.source()
                + " lists "
                + index.rows()
                + ". The file is cut short, or belongs to another index.");
      }
      long listed = index.entries().stream().mapToLong(CodaIndex.Entry::length).sum();
      if (count > listed) {
        sink.finding(
            Finding.warning(
                rows.source()
                    + " has "
                    + count
                    + " rows, but "
                    + index.source()
                    + " lists only "
                    + listed
                    + ". The others were left out."));
      }
      rows.notes().forEach(note -> sink.finding(Finding.info(note)));
    }
  }

  private void transpose(RandomAccessFile values, int chain) throws IOException {
    int width = index.entries().size();
    int height = Math.min(draws, 1 + BLOCK_VALUES / width);
    byte[][] block = new byte[width][height * Double.BYTES];
    ByteBuffer[] columns = Arrays.stream(block).map(ByteBuffer::wrap).toArray(ByteBuffer[]::new);
    double[] row = new double[width];
    for (long start = 0; start < draws; start += height) {
      int rows = (int) Math.min(height, draws - start);
      for (int v = 0; v < width; v++) {
        values.seek((index.entries().get(v).last() - draws + start) * Double.BYTES);
        values.readFully(block[v], 0, rows * Double.BYTES);
      }
      for (int r = 0; r < rows; r++) {
        for (int v = 0; v < width; v++) {
          row[v] = columns[v].getDouble(r * Double.BYTES);
        }
        sink.row(chain, row);
      }
    }
  }
}
