package org.pepgraph.core.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.peptides.MeasuredPeptides;

/**
 * What was read, and how.
 *
 * @param samples in the order of the peptides' intensities
 */
public record Reading(MeasuredPeptides peptides, List<Sample> samples, List<Account.Line> account) {

  /** Whether the file gives each sample a condition, and groups them otherwise than their names. */
  public boolean statesOtherConditions() {
    Set<String> stated = new HashSet<>();
    Set<String> named = new HashSet<>();
    Set<List<String>> both = new HashSet<>();
    for (Sample sample : samples) {
      String fromName = Design.conditionFromName(sample.name());
      stated.add(sample.condition());
      named.add(fromName);
      both.add(List.of(sample.condition(), fromName));
    }
    return !stated.contains("")
        && stated.size() > 1
        && (both.size() > stated.size() || both.size() > named.size());
  }
}
