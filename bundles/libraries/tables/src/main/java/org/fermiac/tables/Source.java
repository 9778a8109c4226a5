package org.fermiac.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A table as delimited UTF-8 text that can be read more than once, whatever the file holds.
 *
 * @param separators those that the text may use
 * @param notes what the user should know about how the file was taken
 */
record Source(String name, Opener opener, List<Separator> separators, List<String> notes) {
  /** Starts the text from its beginning. */
  interface Opener {
    InputStream open() throws IOException;
  }

  static Source of(Path file) throws IOException {
    String name = TextFiles.name(file);
    byte[] head = TextFiles.firstBytes(file);
    if (Workbook.isZip(head)) {
      return Workbook.source(file);
    }
    Encoding encoding = Encoding.of(head, name);
    List<String> notes =
        encoding.guessed()
            ? List.of(
                name
                    + " is not in UTF-8, and was read as "
                    + encoding.charset()
                    + ". If its text looks wrong, save it as UTF-8.")
            : List.of();
    return new Source(
        name, () -> TextFiles.openAsUtf8(file, encoding), List.of(Separator.values()), notes);
  }

  RecordScanner scan(Separator separator) throws IOException {
    return new RecordScanner(opener.open(), name, separator);
  }
}
