package org.pepgraph.steps.plots.ambiguity;

import java.util.Set;

/**
 * The accessions that stand out in drawings.
 *
 * @param label what the legend calls the marked ones
 */
public record Marks(Set<String> contaminants, Set<String> marked, String label) {
  public static final Marks NONE = new Marks(Set.of(), Set.of(), "");
}
