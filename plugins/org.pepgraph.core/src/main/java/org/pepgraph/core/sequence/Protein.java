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
}
