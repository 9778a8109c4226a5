package org.fermiac.engine.chain;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.fermiac.core.SamplingException;
import org.fermiac.core.State;

/** Named arrays of 64-bit words: everything needed to continue a chain. */
public final class Snapshot {
  private final Map<String, long[]> arrays = new TreeMap<>();

  /** Records what the owner names. */
  public static Snapshot of(Consumer<State> owner) {
    Snapshot snapshot = new Snapshot();
    owner.accept(snapshot.new Part("", false));
    return snapshot;
  }

  /** Hands the recorded values back to their owner. */
  public void restore(Consumer<State> owner) {
    owner.accept(new Part("", true));
  }

  /** Saves or restores the state of a stream from {@link Seeds#stream}. */
  public static void persist(State state, String name, RestorableUniformRandomProvider random) {
    byte[] bytes = ((RandomProviderDefaultState) random.saveState()).getState();
    long[] words =
        state.longs(name, IntStream.range(0, bytes.length).mapToLong(i -> bytes[i]).toArray());
    if (state.isRestoring()) {
      byte[] saved = new byte[words.length];
      for (int i = 0; i < saved.length; i++) {
        saved[i] = (byte) words[i];
      }
      random.restoreState(new RandomProviderDefaultState(saved));
    }
  }

  /**
   * For each array in order of name: the name's length and UTF-8 text, then the count and the
   * words.
   */
  public byte[] toBytes() {
    long size = 0;
    for (Map.Entry<String, long[]> entry : arrays.entrySet()) {
      size +=
          2L * Integer.BYTES
              + entry.getKey().getBytes(StandardCharsets.UTF_8).length
              + (long) Long.BYTES * entry.getValue().length;
    }
    ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(size)).order(ByteOrder.LITTLE_ENDIAN);
    arrays.forEach(
        (name, words) -> {
          byte[] text = name.getBytes(StandardCharsets.UTF_8);
          buffer.putInt(text.length).put(text).putInt(words.length);
          Arrays.stream(words).forEach(buffer::putLong);
        });
    return buffer.array();
  }

  public static Snapshot fromBytes(byte[] bytes) {
    Snapshot snapshot = new Snapshot();
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      byte[] text = new byte[buffer.getInt()];
      long[] words = new long[buffer.get(text).getInt()];
      Arrays.setAll(words, i -> buffer.getLong());
      snapshot.arrays.put(new String(text, StandardCharsets.UTF_8), words);
    }
    return snapshot;
  }

  private final class Part implements State {
    private final String prefix;
    private final boolean restoring;

    Part(String prefix, boolean restoring) {
      this.prefix = prefix;
      this.restoring = restoring;
    }

    @Override
    public boolean isRestoring() {
      return restoring;
    }

    @Override
    public State part(String name) {
      return new Part(prefix + name + "/", restoring);
    }

    @Override
    public double[] reals(String name, double[] values) {
      if (!restoring) {
        save(name, Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray());
        return values;
      }
      long[] saved = saved(name);
      double[] result = saved.length == values.length ? values : new double[saved.length];
      Arrays.setAll(result, i -> Double.longBitsToDouble(saved[i]));
      return result;
    }

    @Override
    public long[] longs(String name, long[] values) {
      if (!restoring) {
        save(name, values.clone());
        return values;
      }
      long[] saved = saved(name);
      long[] result = saved.length == values.length ? values : new long[saved.length];
      System.arraycopy(saved, 0, result, 0, saved.length);
      return result;
    }

    private void save(String name, long[] words) {
      if (arrays.put(prefix + name, words) != null) {
        throw new SamplingException(
            "The sampler saves two things under the name \"" + prefix + name + "\".");
      }
    }

    private long[] saved(String name) {
      long[] words = arrays.get(prefix + name);
      if (words == null) {
        throw new SamplingException(
            "The checkpoint does not hold \"" + prefix + name + "\", which the sampler asks for.");
      }
      return words;
    }
  }
}
