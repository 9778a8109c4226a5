package org.fermiac.stan.check;

import org.fermiac.stan.syntax.Section;
import org.fermiac.stan.syntax.Type;

/** A variable, with what the checker saw of its use. */
public final class Symbol {
  public final String name;
  public final Type type;

  /** The block in which it is declared; that of the functions for their parameters and locals. */
  public final Section section;

  final boolean assignable;
  final int loopDepth;
  boolean assigned;
  int readings;

  Symbol(String name, Type type, Section section, boolean assignable, int loopDepth) {
    this.name = name;
    this.type = type;
    this.section = section;
    this.assignable = assignable;
    this.loopDepth = loopDepth;
  }

  /** A variable whose value the host provides. */
  public static Symbol given(String name, Type type) {
    return new Symbol(name, type, Section.PARAMETERS, false, 0);
  }

  /** Whether any statement besides its declaration gives it a value. */
  public boolean isAssigned() {
    return assigned;
  }

  /** Whether each element is likely to be read just once, so that it need not be stored. */
  public boolean isReadOnce() {
    return readings <= 1;
  }

  @Override
  public String toString() {
    return name;
  }
}
