package org.fermiac.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The framework's scratch folder. Each process has its own, so that copies can run at once. */
final class Storage extends Thread {
  private final Path folder;

  private Storage(Path folder) {
    super("delete framework storage");
    this.folder = folder;
  }

  /** Makes a folder that is deleted when the process ends. */
  static Path create() throws IOException {
    Path folder;
    try {
      folder = Files.createTempDirectory("fermiac-");
    } catch (IOException e) {
      throw new IOException(
          "it cannot write in "
              + System.getProperty("java.io.tmpdir")
              + ". Set TMPDIR to a folder that it can.",
          e);
    }
    Runtime.getRuntime().addShutdownHook(new Storage(folder));
    return folder;
  }

  /**
   * Felix rewrites its counter of bundles at each install, for a restart that never comes here. On
   * ext4 each rewrite waits for the disk, which can be a sixth of the time to start.
   */
  static void discardWritesTo(Path file) {
    Path nowhere = Path.of("/dev/null");
    try {
      if (Files.isWritable(nowhere)) {
        Files.deleteIfExists(file);
        Files.createSymbolicLink(file, nowhere);
      }
    } catch (IOException | UnsupportedOperationException e) {
      // Starting is then only slower.
    }
  }

  @Override
  public void run() {
    delete(folder.toFile());
  }

  private static void delete(File file) {
    if (!file.delete()) {
      File[] children = file.listFiles();
      for (File child : children == null ? new File[0] : children) {
        delete(child);
      }
      file.delete();
    }
  }
}
