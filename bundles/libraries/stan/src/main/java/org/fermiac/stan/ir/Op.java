package org.fermiac.stan.ir;

/** What a node does. Arithmetic is on integers or on reals, as the node is. */
public enum Op {
  CONSTANT,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Of integers, rounds towards zero, and gives zero for a zero divisor. */
  DIVIDE,
  REMAINDER,
  NEGATE,
  TO_REAL,
  TO_INT,
  LESS,
  AT_MOST,
  EQUAL,
  UNEQUAL,
  /** The second argument if the first is not zero, else the third. */
  SELECT,
  /** A {@link Primitive} of real arguments. */
  APPLY,
  /** The address that the caller of a routine passes to it. */
  FRAME,
  GET,
  /** From an address. */
  LOAD,
  /** A uniform random number strictly between 0 and 1. */
  DRAW,
  /** The address of a buffer whose size, the argument, is known only when running. */
  ALLOCATE,
  /** Starts the life of a storage: what it held before is never read again. */
  DECLARE,
  SET,
  /** To an address, a value. */
  STORE,
  /** Makes sure that the tape has a length. */
  RESERVE,
  /** Adds to the routine's result. */
  TARGET,
  /** Fails at a {@link Site} if the first argument is zero; the rest go into the message. */
  CHECK,
  /** Runs an {@link Invocation} on integer arguments. */
  CALL,
  /** Runs its body as often as its argument says. As a value, it counts the runs from 0. */
  FOR,
  /** Runs its body for as long as its cell is not zero. */
  WHILE,
  IF;

  /** Whether the result depends on the arguments alone, and nothing else happens. */
  public boolean isPure() {
    return compareTo(FRAME) <= 0;
  }

  public boolean yieldsValue() {
    return compareTo(ALLOCATE) <= 0;
  }

  public boolean isComparison() {
    return this == LESS || this == AT_MOST || this == EQUAL || this == UNEQUAL;
  }

  public boolean isLoop() {
    return this == FOR || this == WHILE;
  }

  public boolean hasBody() {
    return isLoop() || this == IF;
  }
}
