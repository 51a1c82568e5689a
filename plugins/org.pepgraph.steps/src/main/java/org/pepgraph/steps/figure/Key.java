package org.pepgraph.steps.figure;

/**
 * An entry of a legend.
 *
 * @param outline the colour of a thick border, or empty
 */
public record Key(String label, Symbol symbol, String colour, String outline) {
  public static Key of(String label, Symbol symbol, String colour) {
    return new Key(label, symbol, colour, "");
  }
}
