package org.fermiac.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.fermiac.core.ChainReport;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;
import org.fermiac.engine.store.ChunkStore;
import org.fermiac.engine.store.Disk;
import org.fermiac.engine.store.DrawTable;
import org.fermiac.engine.store.RowBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the rows that a format reads, in the heap while they are few and on disk once they are
 * many.
 */
final class Importer implements DrawsSink {
  private static final int MOST_CHAINS = 10_000;

  private final long valuesInHeap;
  private final TreeMap<Integer, RowBuffer> buffers = new TreeMap<>();
  private final TreeMap<Integer, ChunkStore> stores = new TreeMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final String formatId;
  private OutputKind kind = OutputKind.MARKOV_CHAIN;
  private List<Variable> variables = List.of();
  private List<String> statistics = List.of();
  private Set<Trait> traits = Set.of();
  private int walkers = 1;
  private boolean complete = true;
  private long values;
  private int lastChain = -1;
  private @Nullable RowBuffer lastBuffer;

  private Importer(String formatId, long valuesInHeap) {
    this.formatId = formatId;
    this.valuesInHeap = valuesInHeap;
  }

  static RunRecord read(Catalog catalog, List<Path> files) {
    return read(catalog, files, Runtime.getRuntime().maxMemory() / 8 / Double.BYTES);
  }

  static RunRecord read(Catalog catalog, List<Path> files, long valuesInHeap) {
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw new InputException("There is no file or folder " + file + ".");
      }
      if (Files.isDirectory(file)) {
        throw new InputException(file + " is a folder. Name one run folder, or files of draws.");
      }
    }
    DrawsFormat format =
        catalog.all(DrawsFormat.class).stream()
            .map(Registered::service)
            .filter(candidate -> candidate.recognises(files))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        files.get(0) + " is not in a format of draws that Fermiac reads."));
    Importer importer = new Importer(format.descriptor().id(), valuesInHeap);
    try {
      format.read(files, importer);
      importer.buffers.values().forEach(RowBuffer::flush);
    } catch (IOException e) {
      throw Disk.failure("read", files.get(0), e);
    } finally {
      importer.stores.values().forEach(ChunkStore::close);
    }
    if (importer.stores.isEmpty() && importer.complete) {
      throw new InputException(files.get(0) + " holds no draws.");
    }
    List<DrawTable> tables =
        importer.stores.values().stream()
            .map(ChunkStore::table)
            .map(table -> table.slice(0, table.rows() - table.rows() % importer.walkers))
            .toList();
    return RunRecord.imported(
        new TableRun(
            importer.kind,
            importer.traits,
            new RowLayout(importer.variables, 0),
            importer.walkers,
            tables,
            Collections.nCopies(tables.size(), ChainReport.EMPTY),
            Optional.empty(),
            new KnownAnswers() {}),
        importer.complete,
        importer.findings);
  }

  @Override
  public void begin(OutputKind outputKind, List<Variable> columns, List<String> statisticNames) {
    kind = outputKind;
    variables = List.copyOf(columns);
    statistics = List.copyOf(statisticNames);
  }

  @Override
  public void row(int chain, double[] row) {
    RowBuffer buffer = lastBuffer != null && chain == lastChain ? lastBuffer : switchTo(chain);
    values += row.length;
    if (values > valuesInHeap && values - row.length <= valuesInHeap) {
      stores.values().forEach(ChunkStore::spillToTemporaryFile);
    }
    for (int i = 0; i < statistics.size(); i++) {
      buffer.statistic(statistics.get(i), row[variables.size() + i]);
    }
    buffer.add(row);
  }

  private RowBuffer switchTo(int chain) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    lastChain = chain;
    lastBuffer = buffers.computeIfAbsent(chain, this::newBuffer);
    return lastBuffer;
  }

  private RowBuffer newBuffer(int chain) {
    if (stores.size() == MOST_CHAINS) {
      throw new InputException(
          "The draws have more than "
              + MOST_CHAINS
              + " chains, which is the limit. Is the chain column what it seems?");
    }
    ChunkStore store = ChunkStore.inHeap();
    if (values > valuesInHeap) {
      store.spillToTemporaryFile();
    }
    stores.put(chain, store);
    return new RowBuffer(store, variables.size(), 1);
  }

  @Override
  public void walkers(int count) {
    walkers = count;
  }

  @Override
  public void traits(Set<Trait> claimed) {
    traits = Set.copyOf(claimed);
  }

  @Override
  public void finding(Finding finding) {
    findings.add(finding.from(formatId));
  }

  @Override
  public void incomplete() {
    complete = false;
  }
}
