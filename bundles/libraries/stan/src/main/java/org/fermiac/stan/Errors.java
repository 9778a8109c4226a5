package org.fermiac.stan;

import java.util.function.Supplier;
import org.fermiac.core.InputException;
import org.fermiac.stan.runtime.LimitException;
import org.fermiac.stan.syntax.ProgramException;

/** Turns the compiler's failures into messages for the user. */
final class Errors {
  private Errors() {}

  static <T> T reported(String source, Supplier<T> work) {
    try {
      return work.get();
    } catch (ProgramException | LimitException e) {
      throw asInput(source, e);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          source
              + ": there is not enough memory for the program and its data. Make its variables smaller, or run fewer chains at once.");
    } catch (StackOverflowError e) {
      throw new InputException(
          source + ": expressions or calls are nested too deeply. Give some of their parts names.");
    }
  }

  static InputException asInput(String source, RuntimeException failure) {
    return new InputException(
        (failure instanceof ProgramException ? "" : source + ": ") + failure.getMessage(), failure);
  }
}
