package org.fermiac.cli;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.fermiac.check.Check;
import org.fermiac.check.CheckReport;
import org.fermiac.check.CheckResult;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.engine.Registered;
import org.fermiac.engine.chain.Seeds;
import org.fermiac.engine.json.JsonObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Test whether a sampler is right, on targets with known answers.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "SAMPLER", description = "An id with settings, such as hmc:steps=20.")
  String sampler = "";

  @Option(names = "--seed", paramLabel = "N", description = "Default: one is chosen and printed.")
  @Nullable Long seed;

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Spec spec = Spec.parse(sampler);
    Sampler service = catalog().get(Sampler.class, spec.id()).service();
    long chosenSeed = seed == null ? Seeds.choose() : seed;
    Check check =
        Check.of(
                service,
                Settings.of(service.descriptor(), spec.settings()),
                catalog().all(Target.class).stream().map(Registered::service).toList())
            .withSeed(chosenSeed)
            .withThreads(threads.count());
    terminal().note("Seed " + chosenSeed + ".");
    CheckReport report;
    try (Progress progress = new Progress(terminal())) {
      AtomicInteger done = new AtomicInteger();
      report =
          check.run(
              result ->
                  progress.show((double) done.incrementAndGet() / check.size(), result.name()));
    }
    if (json.wanted) {
      JsonOption.print(toJson(report), terminal());
    } else {
      print(report);
    }
    return report.passed() ? DONE : FAILED;
  }

  /**
   * Tests are listed under their targets. A long explanation is given once, however often it
   * applies.
   */
  private void print(CheckReport report) {
    Map<String, List<CheckResult>> byTarget =
        report.tests().stream()
            .collect(
                Collectors.groupingBy(
                    CheckResult::target, LinkedHashMap::new, Collectors.toList()));
    Set<String> explained = new HashSet<>();
    byTarget.forEach(
        (target, tests) -> {
          terminal().paragraph("", target);
          for (CheckResult test : tests) {
            String outcome = test.passed() ? label(test) : "FAILED";
            terminal()
                .paragraph(
                    String.format(Locale.ROOT, "  %-8s  %-16s  ", outcome, test.name()),
                    test.passed() ? test.message() : withoutRepeats(test.message(), explained));
          }
          terminal().out().println();
        });
    terminal().paragraph("", report.verdict());
  }

  private static String withoutRepeats(String message, Set<String> explained) {
    int causes = message.indexOf(". ") + 1;
    return causes == 0 || explained.add(message.substring(causes))
        ? message
        : message.substring(0, causes) + " See above.";
  }

  private static JsonObject toJson(CheckReport report) {
    return new JsonObject()
        .put("passed", report.passed())
        .put("sampler", report.sampler())
        .put("seed", report.seed())
        .put("verdict", report.verdict())
        .put(
            "tests",
            report.tests().stream()
                .map(
                    test ->
                        new JsonObject()
                            .put("name", test.name())
                            .put("target", test.target())
                            .put("passed", test.passed())
                            .put("outcome", label(test))
                            .put("message", test.message()))
                .toList());
  }

  private static String label(CheckResult test) {
    return test.outcome().name().toLowerCase(Locale.ROOT);
  }

  @Override
  void addToHelp() {
    if (!sampler.isEmpty()) {
      Declarations.print(
          catalog().get(Sampler.class, Spec.parse(sampler).id()).service(), terminal());
    }
  }
}
