package org.fermiac.formats.cmdstan;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.draws.ExportFiles;
import org.fermiac.draws.PlainChains;
import org.fermiac.draws.RowCursor;
import org.fermiac.draws.StatisticColumns;
import org.fermiac.draws.TableImport;
import org.fermiac.tables.Numbers;
import org.fermiac.tables.TextFiles;
import org.osgi.service.component.annotations.Component;

/** The output of CmdStan, and of RStan's {@code sample_file}: a file for each chain. */
@Component
@ServiceProvider(DrawsFormat.class)
public final class CmdStanFormat implements DrawsFormat {
  private static final Pattern VERSION = Pattern.compile("(?m)^#\\s*+stan_version_major\\s*+=");

  private static final String CLOSING =
      """
      #
      #  Elapsed Time: 0 seconds (Warm-up)
      #                0 seconds (Sampling)
      #                0 seconds (Total)
      #
      """;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("cmdstan", "CmdStan CSV", "The output of CmdStan, a file for each chain.")
        .withRank(10);
  }

  @Override
  public boolean recognises(List<Path> files) {
    return files.stream().anyMatch(CmdStanFormat::isFromStan);
  }

  @Override
  public void read(List<Path> files, DrawsSink sink) {
    TableImport.read(files, StanComments::new, sink);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public List<Finding> write(Run run, Path to) throws IOException {
    PlainChains chains = new PlainChains(run);
    StanNames names = new StanNames(run.variables());
    List<Finding> findings = new ArrayList<>(chains.findings());
    if (!names.renamed.isEmpty()) {
      List<String> changes =
          names.renamed.entrySet().stream().map(n -> n.getValue() + " is " + n.getKey()).toList();
      findings.add(Finding.info("Stan allows only plain names, so " + Names.list(changes) + "."));
    }
    boolean folder = ExportFiles.isFolder(to);
    Path stem = folder ? to.resolve("output.csv") : to;
    IntFunction<Path> paths =
        number ->
            chains.chains() == 1 && !folder
                ? to
                : ExportFiles.withEnding(stem, "_" + number + ".csv");
    try (ExportFiles files = new ExportFiles()) {
      findings.addAll(
          files.chains(chains.chains(), paths, (chain, out) -> write(chains, chain, names, out)));
      return files.commit(findings);
    }
  }

  private static void write(Run run, int chain, StanNames names, Writer out) throws IOException {
    // Every reader expects lp__, which is NaN for draws that have no log density.
    List<String> statistics =
        StatisticColumns.ordered(
            Stream.concat(Stream.of(Statistics.LOG_DENSITY), run.statistics().stream()).toList());
    List<String> header = new ArrayList<>();
    statistics.forEach(name -> header.add(StatisticColumns.column(name).replaceAll("\\W", "_")));
    header.addAll(names.columns);
    int variables = run.variables().size();
    int[] order =
        IntStream.concat(
                IntStream.range(variables, variables + statistics.size()),
                names.variables.stream().mapToInt(Integer::intValue))
            .toArray();
    out.write(preamble(run.rows(chain), chain + 1));
    out.write(names.comments() + String.join(",", header) + "\n");
    StringBuilder line = new StringBuilder();
    RowCursor rows = new RowCursor(run, chain, statistics);
    while (rows.next()) {
      line.setLength(0);
      for (int column : order) {
        line.append(Numbers.format(rows.value(column))).append(',');
      }
      line.setCharAt(line.length() - 1, '\n');
      out.append(line);
    }
    out.write(CLOSING);
  }

  /** Readers insist on a version, and RStan's on these settings, with flags as 0 or 1. */
  private static String preamble(int draws, int id) {
    return String.format(
        Locale.ROOT,
        """
      # stan_version_major = 2
      # stan_version_minor = 32
      # stan_version_patch = 0
      # model = fermiac_model
      # method = sample
      #   sample
      #     num_samples = %d
      #     num_warmup = 0
      #     save_warmup = 0
      #     thin = 1
      # id = %d
      # Written by Fermiac in the format of CmdStan. Times are not recorded.
      """,
        draws,
        id);
  }

  private static boolean isFromStan(Path file) {
    try {
      if (VERSION.matcher(TextFiles.head(file)).find()) {
        return true;
      }
    } catch (InputException e) {
      // It is not text, but it may be a workbook.
      return hasStansHeader(file);
    }
    return hasStansHeader(file);
  }

  private static boolean hasStansHeader(Path file) {
    return TableImport.columns(file).stream().limit(1).anyMatch("lp__"::equalsIgnoreCase);
  }
}
