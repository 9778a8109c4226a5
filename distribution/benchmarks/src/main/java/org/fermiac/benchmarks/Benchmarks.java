package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.core.InputException;

/** Runs the benchmark that the first argument names. */
public final class Benchmarks {
  private Benchmarks() {}

  private static List<Benchmark> all() {
    List<Benchmark> all = new ArrayList<>();
    all.add(new ExactAgainstBareLoop());
    all.add(new GibbsAgainstJags());
    all.add(new SwingThread());
    all.add(new StretchAgainstEmcee());
    all.add(new NutsAgainstRstan());
    all.add(new AdaptationSchemes());
    all.add(new PosteriordbAgainstRstan());
    all.add(new TwoThreadsAgainstOne());
    all.add(new StoredAgainstBareChain());
    all.add(new TenTimesTheRows());
    all.add(new ListAgainstJavaVersion());
    all.add(new SummaryAgainstPosterior());
    all.add(new LargeRunInSmallHeap());
    all.add(new StudiesAtScale());
    return all;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Optional<Benchmark> chosen =
        all().stream()
            .filter(each -> arguments.length > 0 && each.name().equals(arguments[0]))
            .findFirst();
    if (chosen.isEmpty()) {
      all().forEach(each -> System.err.println(each.name() + " " + each.usage()));
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory("fermiac-benchmark");
    int status = 0;
    try {
      chosen.orElseThrow().run(List.of(arguments).subList(1, arguments.length), scratch);
    } catch (InputException e) {
      System.err.println(e.getMessage());
      status = 1;
    } finally {
      delete(scratch);
    }
    System.exit(status);
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
