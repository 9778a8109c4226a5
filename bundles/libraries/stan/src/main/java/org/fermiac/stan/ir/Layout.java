package org.fermiac.stan.ir;

import static java.util.Objects.requireNonNull;

import java.nio.DoubleBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fermiac.stan.runtime.Machine;

/** The part of memory that is laid out while compiling: constants, and buffers of known size. */
public final class Layout {
  private final Map<Storage, Contents> constants;
  private int size;
  private int slots;

  private record Contents(int address, DoubleBuffer values) {}

  public Layout() {
    this(new LinkedHashMap<>(), Machine.TAPE_BASE + 1, 0);
  }

  private Layout(Map<Storage, Contents> constants, int size, int slots) {
    this.constants = constants;
    this.size = size;
    this.slots = slots;
  }

  /** A layout that starts as this one, and shares its constants. */
  public Layout fork() {
    return new Layout(new LinkedHashMap<>(constants), size, slots);
  }

  /** Whether a buffer of this length can still be laid out. */
  public boolean hasRoomFor(double length) {
    return size + length <= Machine.mostNumbers();
  }

  /** Sets a stretch of memory aside, and returns its address. */
  public int reserve(int length) {
    if (!hasRoomFor(length)) {
      throw Machine.outOfMemory();
    }
    size += length;
    return size - length;
  }

  /** A number for an allocation that is made while running. */
  public int newSlot() {
    return slots++;
  }

  /** Places numbers that the caller will not change again. */
  public Storage constant(String name, boolean real, double[] values) {
    Storage storage = Storage.constant(name, real, Interval.of(values, 0, values.length));
    constants.put(storage, new Contents(reserve(values.length), DoubleBuffer.wrap(values)));
    return storage;
  }

  public int addressOf(Storage constant) {
    return requireNonNull(constants.get(constant)).address;
  }

  /** The constant at an address; zero outside it, where a failed check keeps code from going. */
  public double valueAt(Storage constant, int address) {
    Contents contents = requireNonNull(constants.get(constant));
    int offset = address - contents.address;
    return offset >= 0 && offset < contents.values.limit() ? contents.values.get(offset) : 0;
  }

  /** A machine whose memory holds the constants. */
  public Machine newMachine() {
    Machine machine = new Machine(size, slots);
    for (Contents contents : constants.values()) {
      contents.values.get(0, machine.values, contents.address, contents.values.limit());
    }
    return machine;
  }
}
