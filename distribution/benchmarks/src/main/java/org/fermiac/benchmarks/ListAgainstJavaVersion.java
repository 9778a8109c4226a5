package org.fermiac.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fermiac.core.InputException;

/** How long the unpacked product takes to start, list everything and exit. */
final class ListAgainstJavaVersion implements Benchmark {
  private static final int ROUNDS = 9;

  @Override
  public String name() {
    return "startup";
  }

  @Override
  public String usage() {
    return "ZIP: the time of \"fermiac list\" from the zip, over that of \"java -version\"";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    if (arguments.size() != 1 || !Files.isRegularFile(Path.of(arguments.get(0)))) {
      throw new InputException(
          "Name the product's zip, which \"mvn package\" makes in distribution/app/target.");
    }
    Path script = unpack(Path.of(arguments.get(0)), scratch).resolve("bin/fermiac");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Rounds rounds = new Rounds();
    for (int round = 0; round < ROUNDS; round++) {
      double peer = seconds(scratch, "Runtime", java.toString(), "-version");
      double list = seconds(scratch, "Diagnostics", "sh", script.toString(), "list");
      rounds.add("java -version, seconds", peer);
      rounds.add("fermiac list, seconds", list);
      rounds.add("fermiac list over java -version", list / peer);
    }
    rounds.print();
  }

  /** Returns the one folder that the zip holds. */
  private static Path unpack(Path file, Path scratch) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      for (ZipEntry entry : entries) {
        Path target = scratch.resolve(entry.getName()).normalize();
        if (!entry.isDirectory() && target.startsWith(scratch)) {
          Files.createDirectories(target.resolveSibling(""));
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, target);
          }
        }
      }
      return scratch.resolve(Path.of(entries.get(0).getName()).getName(0));
    }
  }

  private static double seconds(Path home, String expected, String... command)
      throws IOException, InterruptedException {
    Path log = home.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("HOME", home.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = Rounds.secondsSince(start);
    String output = Files.readString(log);
    Files.delete(log);
    if (status != 0 || !output.contains(expected)) {
      throw new InputException(String.join(" ", command) + " failed:\n" + output);
    }
    return seconds;
  }
}
