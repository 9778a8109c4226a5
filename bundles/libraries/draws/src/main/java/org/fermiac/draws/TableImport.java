package org.fermiac.draws;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Trait;
import org.fermiac.tables.TableReader;

/**
 * Reads tables with a row for each draw. Each file holds one chain, or several if it has a {@code
 * chain} column. Memory does not grow with a file unless its rows have to be sorted.
 */
public final class TableImport {
  private final Schema schema;
  private final DrawsSink sink;
  private int chains;

  @SuppressWarnings("ArrayRecordComponent") // It is sorted by its other parts, and never compared.
  private record Held(int chain, double counter, int walker, double[] values) {}

  private TableImport(Schema schema, DrawsSink sink) {
    this.schema = schema;
    this.sink = sink;
  }

  /** Reads the files as chains of one run, each with a new dialect. */
  public static void read(List<Path> files, Supplier<Dialect> dialects, DrawsSink sink) {
    List<Survey> all = files.stream().map(file -> new Survey(file, dialects.get())).toList();
    List<Survey> usable = all.stream().filter(Survey::hasDraws).toList();
    if (usable.isEmpty()) {
      throw new InputException(withoutDraws(all.get(0)) + ".");
    }
    Schema schema = new Schema(usable);
    OutputKind kind = kind(usable.get(0));
    Set<Trait> traits = KindColumns.traits(usable.get(0).names);
    int walkers = usable.get(0).placer.walkers();
    for (Survey file : usable) {
      if (kind(file) != kind
          || file.placer.walkers() != walkers
          || !KindColumns.traits(file.names).equals(traits)) {
        throw new InputException(
            file.file
                + " and "
                + usable.get(0).file
                + " hold different kinds of draws. Open them one at a time.");
      }
    }
    sink.begin(kind, schema.variables, schema.statistics);
    sink.traits(traits);
    if (kind == OutputKind.ENSEMBLE) {
      sink.walkers(walkers);
      usable.forEach(file -> checkSteps(file, sink));
    }
    usable.forEach(new TableImport(schema, sink)::transfer);
    report(all, sink);
  }

  /** A file's column names, or none if it is no table. This is for recognising formats. */
  public static List<String> columns(Path file) {
    try (TableReader reader = TableReader.open(file)) {
      return reader.names();
    } catch (InputException e) {
      // The reason comes out when the file is read.
      return List.of();
    }
  }

  /** Whether a column of this name would be taken to number the chains, walkers or draws. */
  public static boolean isIndexName(String name) {
    return IndexColumns.isReserved(name);
  }

  static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private static OutputKind kind(Survey file) {
    if (file.names.stream().anyMatch(StatisticColumns.LOG_WEIGHT::equalsIgnoreCase)) {
      return OutputKind.WEIGHTED;
    }
    return file.placer.walkers() > 1
        ? OutputKind.ENSEMBLE
        : KindColumns.kind(file.names).orElseGet(file.dialect::kind);
  }

  /** A row's walker follows from its position, so one that is absent would shift all the rest. */
  private static void checkSteps(Survey file, DrawsSink sink) {
    if (!file.placer.hasWalkersInStep()) {
      throw new InputException(
          file.source
              + ": the walkers differ in their numbers of rows. Give each a row in every step or, if they are independent, call their column \"chain\".");
    }
    if (file.placer.endsMidStep()) {
      sink.finding(
          Finding.info(file.source + ": the last step lacks some walkers, and was left out."));
      sink.incomplete();
    }
  }

  private void transfer(Survey file) {
    Map<String, Integer> numbers = new HashMap<>();
    file.placer.labels().forEach(label -> numbers.put(label, chains++));
    boolean sort = file.placer.disorderLine() > 0 && !file.dialect.startsWithCounter();
    if (sort
        && file.rows() * (schema.width() + 8) * Double.BYTES
            > Runtime.getRuntime().maxMemory() / 2) {
      throw new InputException(
          disorder(file) + ", and there are too many to sort in memory. Sort them by draw.");
    }
    List<Held> held = new ArrayList<>();
    Function<TableReader, double[]> converter = schema.converter(file);
    RowPlacer placer = file.newPlacer();
    try (TableReader reader = TableReader.open(file.file)) {
      // Rows that were written after the survey wait for the next reading.
      for (long row = 0; row < file.rows() && reader.next(); row++) {
        checkCancelled();
        placer.place(reader);
        Integer chain = numbers.get(placer.label());
        if (chain == null) {
          throw new InputException(file.source + " was rewritten while it was being read.");
        }
        if (row < file.dialect.leadingRows()) {
          continue;
        }
        if (sort) {
          held.add(
              new Held(chain, placer.counter(), placer.walker(), converter.apply(reader).clone()));
        } else {
          sink.row(chain, converter.apply(reader));
        }
      }
    }
    List<Held> sorted = sortedIfDistinct(held);
    if (file.placer.disorderLine() > 0) {
      sink.finding(
          sorted.isEmpty()
              ? Finding.warning(
                  disorder(file)
                      + ". All rows were kept as they stand. If the file joins several runs, or a"
                      + " resumed run repeats some rows, ESS and R-hat will mislead.")
              : Finding.info(disorder(file) + ", so they were sorted."));
    }
    (sorted.isEmpty() ? held : sorted).forEach(row -> sink.row(row.chain(), row.values()));
  }

  /** Rows that share a number have no one order, and then nothing is returned. */
  private static List<Held> sortedIfDistinct(List<Held> rows) {
    Comparator<Held> order =
        Comparator.comparingInt(Held::chain)
            .thenComparingDouble(Held::counter)
            .thenComparingInt(Held::walker);
    List<Held> sorted = rows.stream().sorted(order).toList();
    boolean distinct =
        IntStream.range(1, sorted.size())
                .allMatch(i -> order.compare(sorted.get(i - 1), sorted.get(i)) != 0)
            && sorted.stream().noneMatch(row -> Double.isNaN(row.counter()));
    return distinct ? sorted : List.of();
  }

  private static void report(List<Survey> files, DrawsSink sink) {
    Set<Path> seen = new HashSet<>();
    for (Survey file : files) {
      file.findings.forEach(sink::finding);
      if (!file.hasDraws()) {
        sink.finding(Finding.warning(withoutDraws(file) + ", and was left out."));
      }
      if (!seen.add(file.file.toAbsolutePath().normalize())) {
        sink.finding(
            Finding.warning(
                file.source + " was named twice, which inflates ESS and hides disagreement."));
      }
    }
    if (files.stream().anyMatch(file -> file.unfinished || !file.hasDraws())) {
      sink.incomplete();
    }
  }

  private static String withoutDraws(Survey file) {
    return file.source
        + (file.rows() == 0 ? " has a header but no draws" : " holds only warm-up so far");
  }

  private static String disorder(Survey file) {
    return file.source
        + ", line "
        + file.placer.disorderLine()
        + ": the draws are not numbered in order";
  }
}
