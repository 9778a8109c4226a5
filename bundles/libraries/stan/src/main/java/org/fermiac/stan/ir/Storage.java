package org.fermiac.stan.ir;

/**
 * Something that can be assigned: a scalar cell, or a buffer, which is a region of memory. Two
 * buffers that are written never overlap, so passes need no further alias analysis.
 */
public final class Storage {
  /** Where the numbers are. */
  public enum Space {
    CELL,
    VALUES,
    ADJOINTS,
    TAPE
  }

  /** Who else uses a buffer. */
  public enum Role {
    /** Nobody: it may be optimised away. */
    PRIVATE,
    /** The caller, which fills it or reads it. */
    SHARED,
    /** The caller, which fills it and wants derivatives with respect to it. */
    INDEPENDENT,
    /** Filled before compilation and never written again. */
    CONSTANT
  }

  public final String name;
  public final Space space;
  public final Role role;

  /** Whether it holds reals, not integers. Memory holds both as doubles. */
  public final boolean real;

  /** Bounds on what it can hold. */
  public final Interval range;

  private Storage(String name, Space space, Role role, boolean real, Interval range) {
    this.name = name;
    this.space = space;
    this.role = role;
    this.real = real;
    this.range = range;
  }

  public static Storage cell(String name, boolean real) {
    return new Storage(name, Space.CELL, Role.PRIVATE, real, Interval.any(real));
  }

  public static Storage buffer(String name, boolean real, Role role) {
    return new Storage(name, Space.VALUES, role, real, Interval.any(real));
  }

  public static Storage constant(String name, boolean real, Interval range) {
    return new Storage(name, Space.VALUES, Role.CONSTANT, real, range);
  }

  public static Storage tape() {
    return new Storage("tape", Space.TAPE, Role.SHARED, true, Interval.UNKNOWN);
  }

  /** A new storage for the derivatives with respect to this one. */
  public Storage newAdjoint() {
    // Adjoints in memory must all return to zero, so no write to them is ever dead.
    return isCell()
        ? cell("d" + name, true)
        : new Storage("d" + name, Space.ADJOINTS, Role.SHARED, true, Interval.UNKNOWN);
  }

  public boolean isCell() {
    return space == Space.CELL;
  }

  public boolean isConstant() {
    return role == Role.CONSTANT;
  }

  @Override
  public String toString() {
    return name;
  }
}
