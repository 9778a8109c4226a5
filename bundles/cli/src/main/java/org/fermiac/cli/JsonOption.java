package org.fermiac.cli;

import org.fermiac.engine.json.JsonObject;
import picocli.CommandLine.Option;

/** The choice between tables and JSON. */
final class JsonOption {
  @Option(names = "--json", order = 900, description = "Print one JSON object in place of tables.")
  boolean wanted;

  static void print(JsonObject json, Terminal terminal) {
    terminal.out().println(json);
  }
}
