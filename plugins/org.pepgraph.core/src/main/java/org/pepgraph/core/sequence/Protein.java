package org.pepgraph.core.sequence;

/**
 * One entry of a {@link Proteome}.
 *
 * @param start the offset of its first residue in {@link Proteome#residues}
 * @param end the offset after its last residue
 */
public record Protein(
    String accession, String description, int start, int end, boolean decoy, boolean contaminant) {

  public int length() {
    return end - start;
  }

  Protein renamed(String name) {
    return new Protein(name, description, start, end, decoy, contaminant);
  }

  Protein markedBy(HeaderRules rules) {
    boolean isDecoy = decoy || rules.isDecoy(accession);
    boolean isContaminant = contaminant || rules.isContaminant(accession);
    return isDecoy || isContaminant
        ? new Protein(accession, description, start, end, isDecoy, isContaminant)
        : this;
  }
}
