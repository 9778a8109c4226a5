package org.fermiac.engine.osgi;

import java.util.Optional;
import org.osgi.framework.Bundle;

/** A bundle's location says whether it is a drop-in, and which file it came from. */
final class Locations {
  private static final String PREFIX = "dropin:";

  private Locations() {}

  /** Each version of a file needs a location of its own, since two may be installed at once. */
  static String of(long serial, String fileName) {
    return PREFIX + serial + "/" + fileName;
  }

  /** Empty for a built-in bundle. */
  static Optional<String> fileName(Bundle bundle) {
    String location = bundle.getLocation();
    return location.startsWith(PREFIX)
        ? Optional.of(location.substring(location.indexOf('/') + 1))
        : Optional.empty();
  }
}
