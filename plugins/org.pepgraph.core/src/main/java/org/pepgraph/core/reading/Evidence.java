package org.pepgraph.core.reading;

import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.sequence.HeaderRules;

/** A protein of a match in an XML file, and whether the file marks it as a decoy. */
record Evidence(String accession, boolean decoy) {

  /** A protein that the file may leave unmarked, so that its accession counts too. */
  static Evidence of(String accession, boolean marked, FileReading reading) {
    return new Evidence(
        accession, marked || reading.rules().names().accessions().isDecoy(accession));
  }

  /** The hit of a peptide in these proteins. It is a decoy if they all are. */
  static Hit hit(
      String sequence,
      String form,
      List<Evidence> found,
      double qValue,
      double rank,
      FileReading reading) {
    HeaderRules rules = reading.rules().names().accessions();
    boolean decoy = !found.isEmpty() && found.stream().allMatch(Evidence::decoy);
    List<String> proteins = new ArrayList<>();
    for (Evidence one : found) {
      if (decoy || !one.decoy || rules.isDecoy(one.accession)) {
        proteins.add(one.accession);
      } else {
        // Beside a target, a decoy without a tag would pass for a further target.
        reading.tally(
            "decoy proteins without a decoy tag taken off target matches",
            InputException.quote(one.accession));
      }
    }
    boolean contaminant = proteins.stream().anyMatch(rules::isContaminant);
    return new Hit(sequence, List.of(form), proteins, decoy, contaminant, qValue, rank, "");
  }
}
