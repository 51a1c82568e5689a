package org.pepgraph.core.variants;

/**
 * One feature of an entry. An edit with several alternatives is several features.
 *
 * @param isoform the isoform whose numbering it uses and to which it is confined, or empty
 * @param from the first residue, counted from 1
 * @param to the last residue, inclusive
 * @param original the residues that an edit says it replaces; may be empty
 * @param replacement an edit's new residues; empty for a deletion
 * @param id such as VAR_005932, or empty
 */
public record Feature(
    FeatureType type,
    String isoform,
    int from,
    int to,
    String original,
    String replacement,
    String id) {

  /** As in VARIANT:R175H:VAR_005932, without characters that a FASTA header cannot hold. */
  public String label() {
    return type
        + (isoform.isEmpty() ? "" : ":" + isoform)
        + ":"
        + change()
        + (id.isEmpty() ? "" : ":" + id);
  }

  /** The place and, for an edit, the change: R175H, 12_14del, 12_14delinsKG or 1_24. */
  public String change() {
    String place = from == to ? Integer.toString(from) : from + "_" + to;
    if (!type.isEdit()) {
      return place;
    } else if (from == to && original.length() == 1 && replacement.length() == 1) {
      return original + place + replacement;
    }
    return place + (replacement.isEmpty() ? "del" : "delins" + replacement);
  }
}
