package org.fermiac.engine.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.fermiac.core.InputException;

/** The right to write one folder. The operating system takes it back when the process dies. */
public final class FolderLock implements AutoCloseable {
  public static final String FILE = "lock";

  /**
   * POSIX locks belong to the process, and closing any channel to the file drops them. So the
   * process must know which it holds, and never open one of those files a second time.
   */
  private static final Set<Path> HELD = new HashSet<>();

  private static final int ATTEMPTS = 5;
  private static final long RETRY_NANOS = 20_000_000;

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock, or says that someone else is writing the folder. */
  public static FolderLock acquire(Path folder) {
    try {
      Path file = folder.toRealPath().resolve(FILE);
      // A reader holds the lock for a moment when it asks whether the folder is in use.
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        synchronized (HELD) {
          if (!HELD.contains(file)) {
            FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (tryLock(channel)) {
              HELD.add(file);
              return new FolderLock(file, channel);
            }
            channel.close();
          }
        }
        java.util.concurrent.locks.LockSupport.parkNanos(RETRY_NANOS);
      }
    } catch (IOException e) {
      throw Disk.failure("write", folder, e);
    }
    throw new InputException(
        folder + " is being written by another run. Wait for that to end, or stop it.");
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some cluster file systems have no locks, and refusing to run there would help nobody.
      return channel.isOpen();
    }
  }

  /** Whether a living process is writing the folder. */
  public static boolean isHeld(Path folder) {
    synchronized (HELD) {
      try {
        Path file = folder.toRealPath().resolve(FILE);
        if (HELD.contains(file)) {
          return true;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
          return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        }
      } catch (IOException e) {
        return false;
      }
    }
  }

  @Override
  public void close() {
    synchronized (HELD) {
      if (channel.isOpen()) {
        HELD.remove(file);
        try {
          channel.close();
        } catch (IOException e) {
          throw Disk.failure("write", file, e);
        }
      }
    }
  }
}
