package org.fermiac.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.fermiac.core.InputException;

/** Another program, run on one thread in a scratch folder. */
final class Peer {
  private Peer() {}

  /** Copies a script or a model that is kept beside these classes into the folder. */
  static Path resource(String name, Path folder) throws IOException {
    try (InputStream source = Objects.requireNonNull(Peer.class.getResourceAsStream(name), name)) {
      return Files.write(folder.resolve(name), source.readAllBytes());
    }
  }

  /**
   * Runs a command to its end.
   *
   * @throws InputException naming the Debian package that provides it, if it fails
   */
  static void run(Path folder, String debianPackage, String... command)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("OMP_NUM_THREADS", "1");
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    String advice = "On Debian, it needs the package " + debianPackage + ".";
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(command[0] + " could not be started. " + advice, e);
    }
    if (process.waitFor() != 0) {
      throw new InputException(command[0] + " failed. " + advice + "\n" + Files.readString(log));
    }
  }

  /** Reads a file of little-endian doubles. */
  static double[] numbers(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    double[] numbers = new double[bytes.capacity() / Double.BYTES];
    bytes.asDoubleBuffer().get(numbers);
    return numbers;
  }
}
