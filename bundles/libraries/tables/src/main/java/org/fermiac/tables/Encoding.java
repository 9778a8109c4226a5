package org.fermiac.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermiac.core.InputException;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * How the bytes of a file stand for text.
 *
 * @param markLength the number of bytes in the byte-order mark
 * @param guessed whether this is a code page, which a file does not declare
 */
record Encoding(Charset charset, int markLength, boolean guessed) {
  static final int SAMPLE_BYTES = 1 << 18;

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
  private static final Map<String, String> BINARY_SIGNATURES =
      Map.of(
          "\037\213", "is compressed with gzip. Unpack it first.",
          "PK\003\004", "is a zip archive or a workbook, not a text file.",
          "\320\317\021\340", "is an old or encrypted Office file. Save it as .xlsx or CSV.",
          "\211HDF", "is an HDF5 or netCDF file, not a text file.",
          "%PDF-", "is a PDF document, not a text file.");

  /** Judges from the first bytes of a file, and refuses those that are not text. */
  static Encoding of(byte[] head, String source) {
    String start = new String(head, 0, Math.min(head.length, 8), ISO_8859_1);
    for (Charset charset : MARKED) {
      String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
      if (start.startsWith(mark)) {
        return new Encoding(charset, mark.length(), false);
      }
    }
    for (Map.Entry<String, String> signature : BINARY_SIGNATURES.entrySet()) {
      if (start.startsWith(signature.getKey())) {
        throw new InputException(source + " " + signature.getValue());
      }
    }
    Optional<Charset> wide = unmarkedUtf16(head);
    if (wide.isPresent()) {
      return new Encoding(wide.get(), 0, false);
    }
    if (isBinary(head)) {
      throw new InputException(source + " is not a text file. Save it as plain text.");
    }
    return isMostlyUtf8(head)
        ? new Encoding(UTF_8, 0, false)
        : new Encoding(codePage(head), 0, true);
  }

  String decode(byte[] bytes) {
    return charset.equals(UTF_8)
        ? utf8(bytes, markLength, bytes.length)
        : new String(bytes, markLength, bytes.length - markLength, charset);
  }

  /** Decodes UTF-8, taking any stray byte as pasted from a Western code page. */
  static String utf8(byte[] bytes, int from, int to) {
    String strict = new String(bytes, from, to - from, UTF_8);
    if (strict.indexOf('\uFFFD') < 0) {
      return strict;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    return out.flip().toString();
  }

  /** In UTF-16, digits and punctuation put a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int pairs = Math.min(head.length, 4096) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < 2 * pairs; i += 2) {
      little += head[i] >= '\t' && head[i + 1] == 0 ? 1 : 0;
      big += head[i] == 0 && head[i + 1] >= '\t' ? 1 : 0;
    }
    if (2 * Math.max(little, big) <= pairs) {
      return Optional.empty();
    }
    return Optional.of(little > big ? UTF_16LE : UTF_16BE);
  }

  /** Zeros at the end do not count: a crash can leave them after good text. */
  private static boolean isBinary(byte[] head) {
    int length = head.length;
    while (length > 0 && head[length - 1] == 0) {
      length--;
    }
    int controls = 0;
    for (int i = 0; i < length; i++) {
      byte b = head[i];
      controls += b >= 0 && b < ' ' && (b < '\t' || b > '\r') && b != 0x1b ? 1 : 0;
    }
    return controls > 4 + length / 20 || (length == 0 && head.length > 0);
  }

  private static boolean isMostlyUtf8(byte[] head) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(head);
    CharBuffer out = CharBuffer.allocate(head.length);
    int stray = 0;
    while (decoder.decode(in, out, false).isError()) {
      in.get();
      stray++;
    }
    return stray == 0 || stray <= out.flip().chars().filter(c -> c > 0x7f).count();
  }

  private static Charset codePage(byte[] head) {
    // Accented Latin letters stand alone among plain ones; other scripts fill whole words. The
    // statistical detector errs on a few accents, so it is asked about other scripts alone.
    int high = 0;
    int inRuns = 0;
    for (int i = 0; i < head.length; i++) {
      if (head[i] < 0) {
        high++;
        boolean paired = (i > 0 && head[i - 1] < 0) || (i + 1 < head.length && head[i + 1] < 0);
        inRuns += paired ? 1 : 0;
      }
    }
    if (high < 4 || 2 * inRuns <= high) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(head);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
  }
}
