package org.pepgraph.core.inference;

import java.util.List;
import org.pepgraph.core.input.DelimitedList;

/**
 * Proteins that are reported together.
 *
 * @param accessions sorted; under soft parsimony the leader and its equals come first
 * @param peptides the sorted peptides that the group receives
 * @param uniquePeptides how many of them occur in no protein outside the group
 * @param component the connected component, numbered from 0, largest first
 */
public record ProteinGroup(
    List<String> accessions,
    List<String> peptides,
    int uniquePeptides,
    int component,
    Cover cover) {

  /** What is known of the number of groups in a component. */
  public enum Cover {
    /** No minimum was sought. */
    UNCHECKED,
    /** No fewer groups explain the peptides. */
    MINIMUM,
    /** The search for the minimum reached its work limit, so the greedy groups stand. */
    WORK_LIMIT
  }

  public String label() {
    return DelimitedList.join(accessions);
  }
}
