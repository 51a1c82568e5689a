package org.pepgraph.steps.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A file format for graphs. Its name is also the usual ending of its files. */
public enum GraphFormat {
  GRAPHML,
  DOT,
  GML;

  public static Optional<GraphFormat> ofFile(String name) {
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String usual = ending.equals("gv") ? "dot" : ending;
    return Arrays.stream(values()).filter(format -> format.toString().equals(usual)).findAny();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
