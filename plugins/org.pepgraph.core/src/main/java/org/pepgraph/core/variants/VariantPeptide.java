package org.pepgraph.core.variants;

import java.util.List;

/**
 * The peptide that one path of a protein graph spells.
 *
 * @param protein the accession for the canonical sequence, else the isoform's id
 * @param start the position of its first residue in that protein, from 1
 * @param end that of its last
 * @param variants the fewest variants that give it, those that make its cleavage sites included
 * @param features those variants, the processing at its ends, and the VAR_SEQ edits that it
 *     overlaps or borders on
 */
public record VariantPeptide(
    String sequence,
    String accession,
    String protein,
    int start,
    int end,
    int missedCleavages,
    int variants,
    List<Feature> features) {

  public List<String> featureLabels() {
    return features.stream().map(Feature::label).toList();
  }
}
