package org.fermiac.stan.syntax;

import java.util.Locale;

/** The blocks of a program, in the order in which they must appear. */
public enum Section {
  FUNCTIONS,
  DATA,
  TRANSFORMED_DATA,
  PARAMETERS,
  TRANSFORMED_PARAMETERS,
  MODEL,
  GENERATED_QUANTITIES;

  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Whether the block's variables are fixed once the data are known. */
  public boolean isData() {
    return this == DATA || this == TRANSFORMED_DATA;
  }
}
