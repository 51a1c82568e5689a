package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.sequence.AccessionChecks;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.core.sequence.Proteome;

/** Takes the decoys out of the rows of a table, and counts them. */
final class TargetProteins {
  private final HeaderRules rules;
  private final SortedSet<String> decoys = new TreeSet<>();
  private final Set<String> targets = new HashSet<>();
  private final Tally decoyRows = new Tally();

  TargetProteins(HeaderRules rules) {
    this.rules = rules;
  }

  /** The target proteins of a row; null if the row is a decoy. */
  @Nullable List<String> of(String peptide, List<String> proteins, boolean flagged) {
    List<String> found = new ArrayList<>(proteins.size());
    for (String accession : proteins) {
      if (targets.contains(accession) || !rules.isDecoy(accession)) {
        found.add(accession);
      } else {
        decoys.add(accession);
      }
    }
    if (flagged || (found.isEmpty() && !proteins.isEmpty())) {
      decoyRows.add(peptide);
      return null;
    }
    targets.addAll(found);
    return found;
  }

  void report(Monitor monitor) {
    decoyRows.warn(monitor, "Decoy rows left out");
    Tally.of(decoys).warn(monitor, "Decoy proteins left out");
  }

  void check(Monitor monitor) {
    AccessionChecks.warn(targets, rules, monitor);
  }

  void compare(Proteome database, Monitor monitor) {
    AccessionChecks.warnOfMissing(targets, database, rules, monitor);
  }
}
