package org.fermiac.engine;

import java.util.Arrays;
import org.fermiac.core.InputException;
import org.fermiac.core.SamplingException;

/** Words what a plug-in or a model threw, with no stack trace. */
public final class Failures {
  private Failures() {}

  /** The message of an error meant for users; otherwise what was thrown, and where. */
  public static String describe(Throwable thrown) {
    if (thrown instanceof InputException || thrown instanceof SamplingException) {
      return String.valueOf(thrown.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      return "Java ran out of memory. Make the problem smaller, or allow more with FERMIAC_JAVA_OPTS=-Xmx8g.";
    }
    String where =
        Arrays.stream(thrown.getStackTrace())
            .filter(
                frame ->
                    frame.getFileName() != null
                        && !frame.getClassName().matches("(java|jdk|sun)\\..*"))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
            .orElse("");
    String message = thrown.getMessage() == null ? "." : ": " + thrown.getMessage();
    return thrown.getClass().getSimpleName() + where + message;
  }
}
