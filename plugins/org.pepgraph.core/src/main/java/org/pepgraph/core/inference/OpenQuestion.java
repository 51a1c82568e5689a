package org.pepgraph.core.inference;

import java.util.List;
import org.pepgraph.core.input.DelimitedList;

/**
 * A question about one protein node that the measured peptides leave open.
 *
 * @param present what the digestion of the experiment can do
 * @param otherEnzymes if those do not settle it, the enzymes that get furthest, best first
 */
public record OpenQuestion(
    List<String> accessions, Kind kind, Outlook present, List<Outlook> otherEnzymes) {

  /** The question. */
  public enum Kind {
    /** Is the node there at all? A peptide that no protein outside it has would tell. */
    NO_UNIQUE_PEPTIDE,
    /** Which of its accessions is there? A peptide that only some of them have would tell. */
    INDISTINGUISHABLE
  }

  /**
   * A theoretical peptide that no protein outside the node contains.
   *
   * @param accessions those of the node that contain it
   */
  public record Candidate(
      String peptide, List<String> accessions, int missedCleavages, Measurability measurability) {}

  /**
   * What one enzyme can do.
   *
   * @param candidates most measurable first
   * @param distinguished into how many classes they part the node's accessions
   */
  public record Outlook(String enzyme, List<Candidate> candidates, int distinguished) {}

  /** Whether an enzyme's peptides answer the question in full. */
  public boolean isSettledBy(Outlook outlook) {
    return kind == Kind.NO_UNIQUE_PEPTIDE
        ? !outlook.candidates().isEmpty()
        : outlook.distinguished() == accessions.size();
  }

  public String label() {
    return DelimitedList.join(accessions);
  }
}
