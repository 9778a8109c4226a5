package org.fermiac.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** The UTF-8 bytes of text that is produced a piece at a time. */
abstract class Utf8Stream extends InputStream {
  private final Closeable origin;
  private byte[] piece = new byte[0];
  private int position;

  Utf8Stream(Closeable origin) {
    this.origin = origin;
  }

  /** The next piece, which is empty only at the end. */
  abstract String nextText() throws IOException;

  @Override
  public int read() throws IOException {
    return hasMore() ? piece[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, piece.length - position);
    System.arraycopy(piece, position, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    origin.close();
  }

  private boolean hasMore() throws IOException {
    if (position == piece.length) {
      piece = nextText().getBytes(UTF_8);
      position = 0;
    }
    return position < piece.length;
  }
}
