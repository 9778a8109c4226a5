package org.fermiac.ui;

import java.util.List;

/** Runs to show side by side, and the names of variables. A run need not have every variable. */
public record Selection(List<Source> sources, List<String> variables) {
  public Selection {
    sources = List.copyOf(sources);
    variables = List.copyOf(variables);
  }
}
