package org.fermiac.stan.syntax;

/** Finds the text that an include directive names. */
public interface Includes {
  /** Refuses every directive, for text that has no folder. */
  Includes NONE =
      (name, at) -> {
        throw at.error("#include needs the program to be saved in a folder.");
      };

  /** Returns the named source, or throws an error at the directive. */
  Source resolve(String name, Position at);
}
