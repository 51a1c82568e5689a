package org.pepgraph.core.input;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A list of names in one cell. A backslash protects a separator or comma that is part of a name.
 */
public final class DelimitedList {
  private DelimitedList() {}

  /** The names joined by semicolons, so that {@link #split} gives them back. */
  public static String join(List<String> names) {
    if (names.size() == 1) {
      return escape(names.get(0));
    }
    StringJoiner joined = new StringJoiner(";");
    names.forEach(name -> joined.add(escape(name)));
    return joined.toString();
  }

  private static String escape(String name) {
    return name.replace("\\", "\\\\").replace(";", "\\;");
  }

  /** The names between any of the separator characters, stripped, without empty ones. */
  public static List<String> split(String cell, String separators) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    for (int i = 0; i <= cell.length(); i++) {
      if (i == cell.length() || separators.indexOf(cell.charAt(i)) >= 0) {
        String stripped = name.toString().strip();
        if (!stripped.isEmpty()) {
          names.add(stripped);
        }
        name.setLength(0);
      } else {
        boolean escapes =
            cell.charAt(i) == '\\'
                && i + 1 < cell.length()
                && ("\\,".indexOf(cell.charAt(i + 1)) >= 0
                    || separators.indexOf(cell.charAt(i + 1)) >= 0);
        name.append(cell.charAt(escapes ? ++i : i));
      }
    }
    return names;
  }
}
