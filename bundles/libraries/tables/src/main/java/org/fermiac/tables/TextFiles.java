package org.fermiac.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fermiac.core.InputException;

/**
 * Decodes a user's text file: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or a
 * Windows code page. The text that comes back has no mark, and every line end is {@code \n}.
 */
public final class TextFiles {
  private TextFiles() {}

  /** The whole text of a file of up to 1 GB. */
  public static String read(Path file) {
    requireFitsInMemory(file);
    try {
      return decode(Files.readAllBytes(file), name(file));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The text of bytes from elsewhere, which messages call {@code source}. */
  public static String decode(byte[] bytes, String source) {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, Encoding.SAMPLE_BYTES));
    return withPlainLineEnds(Encoding.of(head, source).decode(bytes));
  }

  /** The text of a file's first 256 kB, for recognising its format; the last line may be cut. */
  public static String head(Path file) {
    return decode(firstBytes(file), name(file));
  }

  /** What messages call a file. */
  public static String name(Path file) {
    Path name = file.getFileName();
    return String.valueOf(name == null ? file : name);
  }

  static byte[] firstBytes(Path file) {
    checkedSize(file, Limits.FILE_BYTES);
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(Encoding.SAMPLE_BYTES);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The file's text as UTF-8, which costs nothing when it already is. */
  static InputStream openAsUtf8(Path file, Encoding encoding) throws IOException {
    InputStream in = Files.newInputStream(file);
    in.skipNBytes(encoding.markLength());
    if (encoding.charset().equals(UTF_8)) {
      return in;
    }
    Reader reader = new InputStreamReader(in, encoding.charset());
    char[] chars = new char[1 << 14];
    return new Utf8Stream(reader) {
      @Override
      String nextText() throws IOException {
        int length = Math.max(0, reader.read(chars, 0, chars.length - 1));
        if (length > 0 && Character.isHighSurrogate(chars[length - 1])) {
          length += Math.max(0, reader.read(chars, length, 1));
        }
        return new String(chars, 0, length);
      }
    };
  }

  /** Bytes, text and parsed values are all held at once, hence the share of the heap. */
  static void requireFitsInMemory(Path file) {
    long size = checkedSize(file, Limits.WHOLE_FILE_BYTES);
    long heap = Runtime.getRuntime().maxMemory();
    if (size > heap / 4) {
      throw new InputException(
          name(file)
              + " ("
              + Limits.size(size)
              + ") is too large to read into "
              + Limits.size(heap)
              + " of memory. Give Java more with -Xmx.");
    }
  }

  static InputException unreadable(Path file, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(file + " cannot be read: " + reason + ".");
  }

  private static long checkedSize(Path file, long limit) {
    if (!Files.exists(file)) {
      throw new InputException(file + ": there is no such file.");
    }
    if (!Files.isRegularFile(file)) {
      String kind = Files.isDirectory(file) ? "a folder" : "a pipe or a device";
      throw new InputException(file + " is " + kind + ". Name a file.");
    }
    try {
      long size = Files.size(file);
      if (size > limit) {
        throw new InputException(
            name(file) + " is larger than the limit of " + Limits.size(limit) + ".");
      }
      return size;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
