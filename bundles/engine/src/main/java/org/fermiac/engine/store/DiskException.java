package org.fermiac.engine.store;

import java.io.IOException;
import org.fermiac.core.InputException;

/**
 * A file could not be read or written. That is no fault of a sampler, and never counts against one.
 */
public final class DiskException extends InputException {
  private static final long serialVersionUID = 1L;

  DiskException(String message, IOException cause) {
    super(message, cause);
  }
}
