package org.fermiac.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Where a command writes: results to {@code out}, and everything else to {@code err}.
 *
 * @param interactive whether {@code err} is a terminal, which can show a progress bar
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  private static final int WIDTH = 100;

  /** Standard output, whose errors {@code System.out} would hide. */
  private static final class Results extends FileOutputStream {
    Results() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        // A reader such as "head" leaves once it has enough, which is no fault.
        if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
          throw e;
        }
      }
    }
  }

  /** Takes over standard output. What a plug-in or a model prints goes to standard error. */
  static Terminal standard() {
    System.setOut(System.err);
    // Java can tell only whether standard output is a terminal, so the Unix script asks for it.
    boolean windows = File.separatorChar == '\\';
    Console console = windows ? System.console() : null;
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new Terminal(
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(new Results(), charset)), true),
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.err, charset)), true),
        console != null || Boolean.getBoolean("fermiac.terminal"));
  }

  /** Tells the user something that is not a result. */
  void note(String message) {
    err.println(printable(message));
  }

  void warn(String message) {
    note("warning: " + message);
  }

  void error(String message) {
    note("error: " + message);
  }

  /** Prints a result as a paragraph, with a lead on its first line and indents to match. */
  void paragraph(String lead, String text) {
    String indent = " ".repeat(lead.length());
    StringBuilder line = new StringBuilder(lead);
    for (String given : printable(text).lines().toList()) {
      for (String word : given.split(" ", -1)) {
        if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
          out.println(line.toString().stripTrailing());
          line = new StringBuilder(indent);
        }
        line.append(word).append(' ');
      }
      out.println(line.toString().stripTrailing());
      line = new StringBuilder(indent);
    }
  }

  /** Names come from users' files, and an escape sequence in one must not act on the terminal. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\n') {
        characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
      }
    }
    return new String(characters);
  }
}
