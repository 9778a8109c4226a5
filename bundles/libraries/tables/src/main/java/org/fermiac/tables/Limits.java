package org.fermiac.tables;

/** The sizes past which input is refused, so that a wrong or damaged file fails quickly. */
final class Limits {
  static final long FILE_BYTES = 64L << 30;
  static final long WHOLE_FILE_BYTES = 1L << 30;
  static final int LINE_BYTES = 32 << 20;
  static final int COLUMNS = 1_000_000;
  static final int NESTING = 200;
  static final long WORKBOOK_BYTES = 2L << 30;
  static final int WORKBOOK_EXPANSION = 200;

  private Limits() {}

  static String size(long bytes) {
    return bytes >= 1L << 30 ? (bytes >> 30) + " GB" : (bytes >> 20) + " MB";
  }
}
