package org.pepgraph.core.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pepgraph.core.input.InputException;

/**
 * Finds columns by name, whatever the letter case, spaces and punctuation, which differ between
 * versions of a program and are changed by R.
 *
 * <p>A selector lists columns with commas. Each may be a choice, best first, as in {@code a|b}, and
 * a star stands for any text.
 */
public final class Header {
  private static final int NAMED_COLUMNS = 20;

  private final List<String> names;
  private final List<String> keys;

  public Header(List<String> names) {
    this.names = names;
    this.keys = names.stream().map(Header::key).toList();
  }

  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c) || c == '#' || c == '%' || c == '*') {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** The cell, or nothing if the column is absent (-1) or the row ends before it. */
  public static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  public int size() {
    return names.size();
  }

  public List<String> names() {
    return names;
  }

  public String name(int column) {
    return names.get(column);
  }

  /** The column that a user means, or -1. */
  public int named(String name) {
    return names.contains(name) ? names.indexOf(name) : keys.indexOf(key(name));
  }

  /** Those of the selector's columns that are there. */
  public int[] all(String selector) {
    return Arrays.stream(selector.split(",")).mapToInt(this::first).filter(c -> c >= 0).toArray();
  }

  public boolean has(String selector) {
    return selector.isEmpty() || all(selector).length == selector.split(",").length;
  }

  /** The best of a choice of columns, or -1. */
  public int first(String choice) {
    for (String name : choice.split("\\|", -1)) {
      String key = key(name);
      int star = key.indexOf('*');
      if (!key.isEmpty() && names.contains(name)) {
        return names.indexOf(name);
      }
      for (int column = 0; column < keys.size() && !key.isEmpty(); column++) {
        String found = keys.get(column);
        if (star < 0
            ? found.equals(key)
            : found.length() >= key.length()
                && found.startsWith(key.substring(0, star))
                && found.endsWith(key.substring(star + 1))) {
          return column;
        }
      }
    }
    return -1;
  }

  /** A sentence that names the columns. */
  public String listing() {
    String end = size() > NAMED_COLUMNS ? " and " + (size() - NAMED_COLUMNS) + " more." : ".";
    return names.stream()
        .limit(NAMED_COLUMNS)
        .map(InputException::quote)
        .collect(Collectors.joining(", ", "The columns are ", end));
  }
}
