package org.fermiac.engine.chain;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.fermiac.engine.store.Disk;

/** Derives seeds and random streams by hashing, so that related labels give unrelated streams. */
public final class Seeds {
  /** Seeds stay below 2^53, which every reader of JSON holds exactly. */
  private static final long MASK = (1L << 53) - 1;

  private Seeds() {}

  /** A new seed, short enough to type. */
  public static long choose() {
    return ThreadLocalRandom.current().nextLong(1, 1_000_000_000);
  }

  /** A seed that depends on another seed and on what it is for. */
  public static long derive(long seed, String... labels) {
    return hash(seed, labels).getLong() & MASK;
  }

  /** A stream whose whole 256-bit state is the hash of the seed and the labels. */
  public static RestorableUniformRandomProvider stream(long seed, String... labels) {
    ByteBuffer hash = hash(seed, labels);
    return new XoShiRo256PlusPlus(hash.getLong(), hash.getLong(), hash.getLong(), hash.getLong());
  }

  private static ByteBuffer hash(long seed, String... labels) {
    MessageDigest digest = Disk.sha256();
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
    for (String label : labels) {
      byte[] text = label.getBytes(StandardCharsets.UTF_8);
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(text.length).array());
      digest.update(text);
    }
    return ByteBuffer.wrap(digest.digest());
  }
}
