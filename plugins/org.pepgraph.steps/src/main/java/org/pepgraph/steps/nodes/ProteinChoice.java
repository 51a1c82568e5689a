package org.pepgraph.steps.nodes;

import java.util.Set;
import java.util.TreeSet;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.plots.ambiguity.AtlasReader;

/** Finds the protein that a user names. */
final class ProteinChoice {
  private ProteinChoice() {}

  /** The components with an accession that goes by this name. */
  static Set<Integer> components(Dataset dataset, String name) {
    Set<Integer> found = new TreeSet<>();
    for (int node = 0; node < dataset.graph().structure().proteinNodes(); node++) {
      if (dataset.graph().accessions(node).stream()
          .anyMatch(one -> AtlasReader.isNamed(one, name))) {
        found.add(dataset.components().ofProteinNode(node));
      }
    }
    return found;
  }
}
