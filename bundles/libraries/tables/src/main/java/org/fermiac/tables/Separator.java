package org.fermiac.tables;

/** What stands between fields, in order of preference when two fit a file equally well. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Runs of spaces and tabs. */
  SPACES(' '),
  /** The file has one column. */
  NONE('\n');

  final byte symbol;

  Separator(char symbol) {
    this.symbol = (byte) symbol;
  }
}
