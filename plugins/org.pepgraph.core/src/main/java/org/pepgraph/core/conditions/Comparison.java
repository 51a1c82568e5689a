package org.pepgraph.core.conditions;

/** Two conditions, whose ratio is {@code condition / reference}. */
public record Comparison(String condition, String reference) {
  /** Joins the two in a comparison's name. */
  public static final String VERSUS = "_vs_";

  public String name() {
    return condition + VERSUS + reference;
  }
}
