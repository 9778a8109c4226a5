package org.fermiac.interchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fermiac.core.Run;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each script prints "mean NAME VALUE" lines. A test is skipped where its program is absent. */
class OtherProgramsTest {
  private static final int ABSENT = 77;
  private static final String REPORT =
      "; m <- colMeans(d); cat(sprintf('mean %s %.17g\\n', names(m), m), sep = '')";
  private static final String XARRAY =
      """
      import sys
      try:
          import numpy, xarray
          assert sys.argv[1] in xarray.backends.list_engines()
      except (ImportError, AssertionError):
          sys.exit(77)
      assert xarray.open_dataset('draws.nc', group='sample_stats', engine=sys.argv[1]).lp.dims == ('chain', 'draw')
      means = xarray.open_dataset('draws.nc', group='posterior', engine=sys.argv[1]).mean(('chain', 'draw'))
      for name, array in means.items():
          for at, value in numpy.ndenumerate(array.values):
              labels = ','.join(str(int(array[dim][i])) for dim, i in zip(array.dims, at))
              print('mean', f'{name}[{labels}]' if at else name, float(value))
      """;

  private final Random random = new Random(10);
  private final Run run = Exports.run(50, variable -> variable + 1 + random.nextGaussian());
  @TempDir Path folder;

  @Test
  void codaGetsTheSameMeans() throws Exception {
    Exports.write(run, "coda", folder);
    Map<String, Double> means =
        meansInR("coda", "d <- as.matrix(coda::read.openbugs(quiet = TRUE))");
    assertSameMeans(means, Exports.NAMES);
  }

  @Test
  void rstanGetsTheSameMeans() throws Exception {
    Exports.write(run, "cmdstan", folder);
    Map<String, Double> means =
        meansInR(
            "rstan",
            "loadNamespace('rstan'); options(warn = 2); d <- as.matrix(rstan::read_stan_csv(Sys.glob('*.csv')))");
    assertSameMeans(
        means, List.of("mu", "b[1,1]", "b[2,1]", "b[1,2]", "b[2,2]", "dur_e", "b_1_1_2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"netcdf4", "h5netcdf"})
  void xarrayGetsTheSameMeans(String engine) throws Exception {
    Exports.write(run, "arviz", folder);
    assertSameMeans(means("/usr/bin/python3", "-c", XARRAY, engine), Exports.NAMES);
  }

  private void assertSameMeans(Map<String, Double> means, List<String> names) {
    for (int variable = 0; variable < names.size(); variable++) {
      double mean =
          (Vectors.mean(run.values(0, variable)) + Vectors.mean(run.values(1, variable))) / 2;
      assertThat(means.get(names.get(variable)))
          .as("%s in %s", names.get(variable), means)
          .isCloseTo(mean, within(1e-13));
    }
  }

  private Map<String, Double> meansInR(String library, String read) throws Exception {
    String require =
        "if (!nzchar(system.file(package = '" + library + "'))) quit(status = " + ABSENT + "); ";
    Path script = Files.writeString(folder.resolve("means.R"), require + read + REPORT);
    return means("Rscript", script.toString());
  }

  private Map<String, Double> means(String... command) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .environment()
        .put("LC_ALL", "C.UTF-8");
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return abort(command[0] + " is not installed");
    }
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assumeTrue(process.exitValue() != ABSENT, "the library is not installed");
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    return Pattern.compile("(?m)^mean (.*) (\\S+)$")
        .matcher(Files.readString(log))
        .results()
        .collect(Collectors.toMap(line -> line.group(1), line -> Double.valueOf(line.group(2))));
  }
}
