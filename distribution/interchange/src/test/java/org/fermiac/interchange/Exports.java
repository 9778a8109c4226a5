package org.fermiac.interchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.draws.HeldDraws;

/** Makes runs, and exports them. */
final class Exports {
  static final List<String> NAMES =
      List.of("mu", "b[1,1]", "b[2,1]", "b[1,2]", "b[2,2]", "durée", "b[1,1] > 2");

  private Exports() {}

  /** Two chains of the {@link #NAMES}, with a log density. */
  static Run run(int draws, IntToDoubleFunction valueOfVariable) {
    HeldDraws run = new HeldDraws();
    run.begin(
        OutputKind.MARKOV_CHAIN,
        NAMES.stream().map(Variable::real).toList(),
        List.of(Statistics.LOG_DENSITY));
    for (int row = 0; row < 2 * draws; row++) {
      run.row(
          row / draws,
          IntStream.rangeClosed(0, NAMES.size()).mapToDouble(valueOfVariable).toArray());
    }
    return run;
  }

  /** Exports into an empty folder, and returns its files in order of name. */
  static List<Path> write(Run run, String formatId, Path folder) throws IOException {
    DrawsFormat format =
        ServiceLoader.load(DrawsFormat.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.descriptor().id().equals(formatId))
            .findFirst()
            .orElseThrow();
    format.write(run, folder);
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
