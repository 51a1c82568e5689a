package org.pepgraph.steps.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pepgraph.core.input.DelimitedList;

/** List cells as text. */
public final class ListText {
  private ListText() {}

  /** The text that gives the members back, also to a reader that parts names at commas. */
  public static String of(List<?> members, Column.Type type) {
    List<String> names = members.stream().map(Object::toString).toList();
    return type == Column.Type.NODE_LIST
        ? joinNodes(names)
        : DelimitedList.join(names).replace(",", "\\,");
  }

  /** Labels have their own backslashes and semicolons escaped already. */
  public static String joinNodes(List<String> labels) {
    return labels.stream().map(label -> label.replace(",", "\\,")).collect(Collectors.joining(","));
  }

  /** Undoes {@link #joinNodes}; the labels' own escapes stay. */
  public static List<String> splitNodes(String text) {
    List<String> labels = new ArrayList<>();
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length()) {
        char next = text.charAt(++i);
        label.append(next == ',' ? "" : "\\").append(next);
      } else if (c == ',') {
        labels.add(label.toString().strip());
        label.setLength(0);
      } else {
        label.append(c);
      }
    }
    labels.add(label.toString().strip());
    labels.removeIf(String::isEmpty);
    return labels;
  }
}
