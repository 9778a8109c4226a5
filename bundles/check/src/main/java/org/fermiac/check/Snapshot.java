package org.fermiac.check;

import java.util.HashMap;
import java.util.Map;
import org.fermiac.core.Chain;
import org.fermiac.core.State;

/** A checkpoint in memory. */
final class Snapshot implements State {
  private final Map<String, double[]> reals;
  private final Map<String, long[]> longs;
  private final String prefix;
  private final boolean restoring;

  private Snapshot(
      Map<String, double[]> reals, Map<String, long[]> longs, String prefix, boolean restoring) {
    this.reals = reals;
    this.longs = longs;
    this.prefix = prefix;
    this.restoring = restoring;
  }

  static Snapshot of(Chain chain) {
    Snapshot snapshot = new Snapshot(new HashMap<>(), new HashMap<>(), "", false);
    chain.persist(snapshot);
    return snapshot;
  }

  void restore(Chain chain) {
    chain.persist(new Snapshot(reals, longs, prefix, true));
  }

  @Override
  public boolean isRestoring() {
    return restoring;
  }

  @Override
  public double[] reals(String name, double[] values) {
    if (!restoring) {
      save(reals, name, values.clone());
      return values;
    }
    double[] saved = load(reals, name);
    double[] into = saved.length == values.length ? values : new double[saved.length];
    System.arraycopy(saved, 0, into, 0, saved.length);
    return into;
  }

  @Override
  public long[] longs(String name, long[] values) {
    if (!restoring) {
      save(longs, name, values.clone());
      return values;
    }
    long[] saved = load(longs, name);
    long[] into = saved.length == values.length ? values : new long[saved.length];
    System.arraycopy(saved, 0, into, 0, saved.length);
    return into;
  }

  @Override
  public State part(String name) {
    return new Snapshot(reals, longs, prefix + name + "/", restoring);
  }

  private <T> void save(Map<String, T> entries, String name, T values) {
    if (entries.put(prefix + name, values) != null) {
      throw new Fault(
          "persist saves \""
              + prefix
              + name
              + "\" twice. Give each value a name of its own, or each part its own state.part(…).");
    }
  }

  private <T> T load(Map<String, T> entries, String name) {
    T saved = entries.get(prefix + name);
    if (saved == null) {
      throw new Fault(
          "persist asks for \""
              + prefix
              + name
              + "\", which it did not save. It must name the same values in both directions.");
    }
    return saved;
  }
}
