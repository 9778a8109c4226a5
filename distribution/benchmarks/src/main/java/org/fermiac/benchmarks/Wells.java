package org.fermiac.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;

/** The logistic regression of whether a household switched wells. */
final class Wells {
  private Wells() {}

  /** The target, on the file that is a benchmark's only argument. */
  static Spec target(Benchmark benchmark, List<String> arguments) {
    if (arguments.size() != 1) {
      throw new InputException("Name the data: " + benchmark.name() + " " + benchmark.usage());
    }
    return Spec.parse("logistic-regression:outcome=switched")
        .with(Setting.DATA, Path.of(arguments.get(0)).toAbsolutePath().toString());
  }
}
