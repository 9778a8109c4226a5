package org.fermiac.targets.distribution;

import java.util.Locale;
import org.fermiac.core.Setting;

/** The parameters that the named distributions share out among themselves. */
enum Parameter {
  MEAN("The mean", Limit.NONE),
  SD("The standard deviation", Limit.POSITIVE),
  LOCATION("The location (for log-normal, the mean of the logarithm)", Limit.NONE),
  SCALE("The scale (for log-normal, the standard deviation of the logarithm)", Limit.POSITIVE),
  SHAPE("The shape", Limit.POSITIVE),
  RATE("The rate", Limit.POSITIVE),
  ALPHA("The first shape", Limit.POSITIVE),
  BETA("The second shape", Limit.POSITIVE),
  DF("The degrees of freedom", Limit.POSITIVE),
  DF2("The degrees of freedom of the denominator", Limit.POSITIVE),
  LOWER("The least value", Limit.NONE),
  UPPER("The greatest value", Limit.NONE),
  MODE("The most likely value", Limit.NONE),
  P("The probability of a success", Limit.PROBABILITY),
  N("The number of trials, or of ranks", Limit.COUNT),
  SUCCESSES("The successes to wait for, or those in the population", Limit.COUNT),
  POPULATION("The size of the population", Limit.COUNT);

  private enum Limit {
    NONE,
    POSITIVE,
    PROBABILITY,
    COUNT
  }

  private final String meaning;
  private final Limit limit;

  Parameter(String meaning, Limit limit) {
    this.meaning = meaning;
    this.limit = limit;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The declaration, which lists the distributions that take it, with their defaults. */
  Setting<? extends Number> setting(String uses) {
    String description = meaning + ", with these defaults: " + uses + ".";
    return switch (limit) {
      case NONE -> Setting.real(id(), description);
      case POSITIVE -> Setting.real(id(), description).above(0);
      case PROBABILITY -> Setting.real(id(), description).atLeast(0).atMost(1);
      case COUNT -> Setting.integer(id(), description).atLeast(1);
    };
  }
}
