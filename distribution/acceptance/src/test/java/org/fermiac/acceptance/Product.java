package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/**
 * Runs the assembled product in its own process, with no display, for a user with an empty home.
 */
final class Product {
  static final Path PROJECT = Path.of(System.getProperty("fermiac.project")).normalize();
  static final Path INSTALLED = Path.of(System.getProperty("fermiac.product")).normalize();

  private static final int PATIENCE_SECONDS = 300;

  private final Path installed;
  private final Path home;
  private final Map<String, String> environment = new HashMap<>();

  /** The home folder is also the working folder. */
  Product(Path home) {
    this(INSTALLED, home);
  }

  Product(Path installed, Path home) {
    this.installed = installed;
    this.home = home;
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
  }

  record Result(int status, String out, String err) {
    /** Asserts the exit status, and that the user saw no stack trace. */
    Result exits(int expected) {
      assertThat(status).as("exit status, after:%n%s%n%s", out, err).isEqualTo(expected);
      assertThat(err).doesNotContain("\tat ");
      return this;
    }

    /** The one object on standard output. */
    JsonNode json() {
      try {
        return new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .readTree(out);
      } catch (IOException e) {
        throw new AssertionError("Not one JSON object: " + out, e);
      }
    }
  }

  /** A process that has started. Closing it kills it. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {
    Result finish() {
      try {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
            .as("ended in time")
            .isTrue();
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } catch (IOException | InterruptedException e) {
        throw new AssertionError(e);
      } finally {
        close();
      }
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** A file in the folder of reference values. Without that folder the test is skipped. */
  static Path reference(String name) {
    String folder = System.getProperty("fermiac.reference", "");
    assumeTrue(!folder.isEmpty(), "fermiac.reference is not set");
    return Path.of(folder, name);
  }

  /** Waits for something that another thread or process brings about. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait for %s", what).isPositive();
      Thread.sleep(10);
    }
  }

  /** Sets an environment variable for the commands that follow. */
  Product with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Lets the product use the tests' display. Without one the test is skipped. */
  Product withDisplay() {
    assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
    String authority = System.getenv("XAUTHORITY");
    return with("DISPLAY", System.getenv("DISPLAY"))
        .with("XAUTHORITY", authority == null ? System.getenv("HOME") + "/.Xauthority" : authority);
  }

  /** The default drop-ins folder. */
  Path dropins() throws IOException {
    return Files.createDirectories(home.resolve(".fermiac/dropins"));
  }

  Result run(Object... arguments) {
    return start(arguments).finish();
  }

  /** Runs a command with --json, which must succeed. */
  JsonNode json(Object... arguments) {
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = "--json";
    return run(all).exits(0).json();
  }

  Running start(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(installed.resolve("bin/fermiac").toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return startProgram(command);
  }

  /** Starts any program in the same folder and environment. */
  Running startProgram(List<String> command) {
    try {
      Path logs = Files.createDirectories(home.resolve(".logs"));
      Path out = Files.createTempFile(logs, "out", ".txt");
      Path err = Files.createTempFile(logs, "err", ".txt");
      ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.matches("(WAYLAND_)?DISPLAY|FERMIAC_.*|.*JAVA.*_OPT.*"));
      builder.environment().putAll(environment);
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      return new Running(process, out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
