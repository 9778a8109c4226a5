package org.fermiac.formats.coda;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.draws.ExportFiles;
import org.fermiac.draws.PlainChains;
import org.fermiac.tables.Numbers;
import org.fermiac.tables.TableReader;
import org.fermiac.tables.TextFiles;
import org.osgi.service.component.annotations.Component;

/** An index file and a file for each chain, as JAGS and BUGS write and R's coda reads. */
@Component
@ServiceProvider(DrawsFormat.class)
public final class CodaFormat implements DrawsFormat {
  private static final int BLOCK_ROWS = 1 << 20;
  private static final Pattern INDEX_NAME = Pattern.compile("(.*)(index\\.txt|\\.ind)");
  private static final Pattern CHAIN_NAME = Pattern.compile("(?i).*(\\.out|CODAchain\\d+\\.txt)");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "coda", "CODA", "An index and a file for each chain, as from JAGS or BUGS.")
        .withRank(20);
  }

  @Override
  public boolean recognises(List<Path> files) {
    return files.stream().anyMatch(CodaIndex::isIndex)
        || files.stream().allMatch(CodaFormat::isLoneChain);
  }

  @Override
  public void read(List<Path> files, DrawsSink sink) throws IOException {
    List<Path> indices = files.stream().filter(CodaIndex::isIndex).toList();
    if (indices.isEmpty()) {
      throw new InputException(
          TextFiles.name(files.get(0))
              + " looks like a CODA chain, which means nothing without its index. Name the index file too.");
    }
    CodaIndex index = CodaIndex.read(indices.get(0));
    for (Path other : indices) {
      if (!CodaIndex.read(other).entries().equals(index.entries())) {
        throw new InputException(
            indices.get(0)
                + " and "
                + other
                + " are CODA indices that differ. Open each with its own chains.");
      }
    }
    List<Path> chains = files.stream().filter(file -> !indices.contains(file)).toList();
    if (files.size() == 1) {
      chains = chainsBeside(files.get(0));
      List<String> names = chains.stream().map(TextFiles::name).toList();
      sink.finding(Finding.info(index.source() + " was read with " + Names.list(names) + "."));
    }
    if (chains.isEmpty()) {
      throw new InputException(
          index.source() + " is a CODA index, which holds no draws. Name the chains' files too.");
    }
    new CodaReader(index, sink).read(chains);
  }

  /**
   * The chains of an index by the usual names: Xchain1.txt for Xindex.txt, or X_1.out for X.ind.
   */
  private static List<Path> chainsBeside(Path index) {
    Matcher name = INDEX_NAME.matcher(TextFiles.name(index));
    if (!name.matches()) {
      return List.of();
    }
    String stem = name.group(1);
    boolean jags = name.group(2).startsWith("index");
    List<Path> numbered =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(
                n -> index.resolveSibling(stem + (jags ? "chain" + n + ".txt" : "_" + n + ".out")))
            .takeWhile(Files::isRegularFile)
            .toList();
    Path lone = index.resolveSibling(stem + ".out");
    return numbered.isEmpty() && !jags && Files.isRegularFile(lone) ? List.of(lone) : numbered;
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public List<Finding> write(Run run, Path to) throws IOException {
    PlainChains chains = new PlainChains(run);
    boolean folder = ExportFiles.isFolder(to);
    IntFunction<Path> paths =
        number ->
            folder
                ? to.resolve("CODAchain" + number + ".txt")
                : ExportFiles.withEnding(to, "_" + number + ".out");
    try (ExportFiles files = new ExportFiles()) {
      try (Writer out =
          files.text(folder ? to.resolve("CODAindex.txt") : ExportFiles.withEnding(to, ".ind"))) {
        long first = 1;
        for (Variable variable : run.variables()) {
          out.write(
              CodaIndex.line(
                  new CodaIndex.Entry(variable.name(), first, first + chains.rows(0) - 1)));
          first += chains.rows(0);
        }
      }
      List<Finding> findings = new ArrayList<>(chains.findings());
      findings.addAll(
          files.chains(chains.chains(), paths, (chain, out) -> write(chains, chain, out)));
      return files.commit(findings);
    }
  }

  private static void write(Run run, int chain, Writer out) throws IOException {
    int rows = run.rows(chain);
    for (int variable = 0; variable < run.variables().size(); variable++) {
      for (int row = 0; row < rows; ) {
        for (double value :
            run.values(chain, variable, row, row + Math.min(BLOCK_ROWS, rows - row))) {
          row++;
          out.write(row + " " + Numbers.format(value) + "\n");
        }
      }
    }
  }

  /** Read as a plain table, such a file would pool all its variables into one. */
  private static boolean isLoneChain(Path file) {
    if (!CHAIN_NAME.matcher(TextFiles.name(file)).matches()) {
      return false;
    }
    try (TableReader rows = TableReader.open(file)) {
      return !rows.hasHeader()
          && rows.names().size() == 2
          && rows.next()
          && rows.number(0) % 1 == 0;
    } catch (InputException e) {
      // The reader of plain tables will meet the same fault, and report it.
      return false;
    }
  }
}
