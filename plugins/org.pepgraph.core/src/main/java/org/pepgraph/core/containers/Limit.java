package org.pepgraph.core.containers;

import java.util.Locale;

/** How large the parts of a file may be. Each is checked before memory is taken for the part. */
enum Limit {
  COLUMNS(16_384, "columns"),
  NESTING(64, "levels of nesting"),
  PARQUET_ROWS(1_000_000_000, "rows"),
  FOOTER_BYTES(64 << 20, "bytes in the footer"),
  COLUMN_CHUNKS(1_000_000, "column chunks (row groups times columns)"),
  PAGE_BYTES(256 << 20, "bytes in one page"),
  LIST_MEMBERS(100_000, "members in one list"),
  LIST_CHARACTERS(4_000_000, "characters in one list"),
  SHEET_ROWS(1_048_576, "rows"),
  WORKBOOK_BYTES(4L << 30, "bytes when unpacked"),
  SHARED_STRING_BYTES(256 << 20, "bytes of shared strings"),
  INDEX_BYTES(32 << 20, "bytes of styles or of names of sheets"),
  TAG_BYTES(4 << 20, "bytes in one piece of XML"),
  ROW_CHARACTERS(4_000_000, "characters in one row");

  private final long most;
  private final String what;

  Limit(long most, String what) {
    this.most = most;
    this.what = what;
  }

  long most() {
    return most;
  }

  void check(long amount) {
    if (amount > most) {
      throw new Unreadable(
          String.format(
              Locale.ROOT, "there are more than %,d %s, which is the limit.", most, what));
    }
  }
}
