package org.fermiac.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.fermiac.core.InputException;

/**
 * Splits UTF-8 bytes into records and fields, with quotes as in RFC 4180. Fields are ranges of one
 * buffer, so a row of numbers is read without making a string for each.
 */
final class RecordScanner implements Closeable {
  private static final int NEEDS_MORE = -1;
  private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");

  private final InputStream in;
  private final String source;
  private final byte separator;
  private final boolean spaced;

  private byte[] buffer = new byte[1 << 16];
  private int limit;
  private boolean exhausted;
  private int recordStart;
  private int recordEnd;
  private int nextStart;
  private long line;
  private long nextLine = 1;

  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private boolean[] quoted = new boolean[16];
  private int count;
  private int innerLineEnds;
  private boolean comment;
  private boolean quoteOpen;

  RecordScanner(InputStream in, String source, Separator separator) {
    this.in = in;
    this.source = source;
    this.separator = separator.symbol;
    this.spaced = separator == Separator.SPACES;
  }

  /** Moves to the next record, which may be blank or a comment; false at the end. */
  boolean next() throws IOException {
    line = nextLine;
    while (true) {
      recordStart = nextStart;
      if (recordStart == limit && exhausted) {
        return false;
      }
      recordEnd = scan();
      // One byte past the line end must be visible, to tell CR from CR LF.
      if (exhausted || (recordEnd != NEEDS_MORE && recordEnd + 1 < limit)) {
        break;
      }
      refill();
    }
    boolean crLf =
        recordEnd + 1 < limit && buffer[recordEnd] == '\r' && buffer[recordEnd + 1] == '\n';
    nextStart = Math.min(limit, recordEnd + (crLf ? 2 : 1));
    nextLine = line + 1 + innerLineEnds;
    return true;
  }

  long line() {
    return line;
  }

  int length() {
    return recordEnd - recordStart;
  }

  boolean isComment() {
    return comment;
  }

  boolean hasLineEnd() {
    return recordEnd < limit;
  }

  /** Whether the input ended inside quotes. */
  boolean isQuoteOpen() {
    return quoteOpen;
  }

  int count() {
    return count;
  }

  /** The number of fields up to the last that holds something. */
  int filled() {
    int filled = count;
    while (filled > 0 && starts[filled - 1] == ends[filled - 1]) {
      filled--;
    }
    return filled;
  }

  boolean isQuoted(int field) {
    return quoted[field];
  }

  double plainNumber(int field, PlainDecimals decimals) {
    return decimals.parse(buffer, starts[field], ends[field]);
  }

  /** The field without its quotes or padding, and with accents and spaces in their usual form. */
  String text(int field) {
    String text = Encoding.utf8(buffer, starts[field], ends[field]);
    if (quoted[field]) {
      text = text.replace("\"\"", "\"").replace("\r\n", "\n").replace('\r', '\n');
    }
    if (text.indexOf(0x1b) >= 0) {
      text = TERMINAL_COLOUR.matcher(text).replaceAll("");
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ').strip();
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>(count);
    for (int field = 0; field < count; field++) {
      texts.add(text(field));
    }
    return texts;
  }

  String wholeText() {
    return Encoding.utf8(buffer, recordStart, recordEnd).strip();
  }

  /** Gives a comment fields, as if it were a row, leaving out {@code skip} leading characters. */
  void splitComment(int skip) {
    split(skipPadding(recordStart, recordEnd) + skip, recordEnd);
    quoteOpen = false;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Returns where the record ends. */
  private int scan() {
    int first = skipPadding(recordStart, limit);
    comment = (first < limit && buffer[first] == '#') || isCodeFence(first);
    int end;
    if (comment) {
      count = 0;
      innerLineEnds = 0;
      quoteOpen = false;
      end = first;
      while (end < limit && !isLineEnd(buffer[end])) {
        end++;
      }
    } else {
      end = split(first, limit);
    }
    return end == limit && !exhausted ? NEEDS_MORE : end;
  }

  private boolean isCodeFence(int at) {
    return at + 2 < limit && buffer[at] == '`' && buffer[at + 1] == '`' && buffer[at + 2] == '`';
  }

  private int split(int from, int bound) {
    count = 0;
    innerLineEnds = 0;
    quoteOpen = false;
    int at = from;
    while (true) {
      int start = skipPadding(at, bound);
      if (spaced && (start == bound || isLineEnd(buffer[start]))) {
        return start;
      }
      int closingQuote = start < bound && buffer[start] == '"' ? closingQuote(start, bound) : -1;
      at = fieldEnd(Math.max(start, closingQuote), bound);
      int end = withoutPadding(start, at);
      if (closingQuote == end - 1 && closingQuote > start) {
        int inner = skipPadding(start + 1, closingQuote);
        add(inner, withoutPadding(inner, closingQuote), true);
      } else {
        add(start, end, false);
      }
      if (at == bound || isLineEnd(buffer[at])) {
        return at;
      }
      at++;
    }
  }

  private int fieldEnd(int from, int bound) {
    byte[] bytes = buffer;
    byte symbol = separator;
    int at = from;
    int passed = Long.BYTES;
    while (passed == Long.BYTES && at + Long.BYTES <= bound) {
      passed = EightBytes.firstStop(EightBytes.at(bytes, at), symbol, '\r' + 1);
      at += passed;
    }
    for (; at < bound; at++) {
      byte b = bytes[at];
      if (b == symbol || (b <= '\r' && (isLineEnd(b) || (spaced && b == '\t')))) {
        return at;
      }
    }
    return bound;
  }

  private int closingQuote(int opening, int bound) {
    int at = opening + 1;
    while (at < bound) {
      byte b = buffer[at];
      if (b == '"') {
        if (at + 1 == bound || buffer[at + 1] != '"') {
          return at;
        }
        at++;
      } else if (b == '\r' || (b == '\n' && buffer[at - 1] != '\r')) {
        innerLineEnds++;
      }
      at++;
    }
    quoteOpen = true;
    return bound;
  }

  private int skipPadding(int from, int bound) {
    int at = from;
    while (at < bound && isPadding(buffer[at])) {
      at++;
    }
    return at;
  }

  private int withoutPadding(int start, int end) {
    int at = end;
    while (at > start && isPadding(buffer[at - 1])) {
      at--;
    }
    return at;
  }

  /** NUL pads fixed-width exports, and Ctrl-Z ends files from DOS. */
  private boolean isPadding(byte b) {
    return b <= ' ' && (b == ' ' || b == 0 || b == 0x1a || (b == '\t' && separator != '\t'));
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  private void add(int start, int end, boolean inQuotes) {
    if (count == starts.length) {
      if (count >= Limits.COLUMNS) {
        throw new InputException(
            Messages.place(source, line) + ": there are more than " + Limits.COLUMNS + " columns.");
      }
      int capacity = Math.min(2 * count, Limits.COLUMNS);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      quoted = Arrays.copyOf(quoted, capacity);
    }
    starts[count] = start;
    ends[count] = end;
    quoted[count++] = inQuotes;
  }

  private void refill() throws IOException {
    int kept = limit - recordStart;
    if (kept >= Limits.LINE_BYTES) {
      throw new InputException(
          Messages.place(source, line)
              + (quoteOpen
                  ? ": a quote opens here and is never closed."
                  : ": the line is longer than the limit of " + Limits.size(kept) + "."));
    }
    boolean grow = kept > buffer.length / 2 && buffer.length < Limits.LINE_BYTES;
    byte[] target = grow ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, recordStart, target, 0, kept);
    buffer = target;
    nextStart = 0;
    limit = kept + in.readNBytes(buffer, kept, buffer.length - kept);
    exhausted = limit < buffer.length;
  }
}
