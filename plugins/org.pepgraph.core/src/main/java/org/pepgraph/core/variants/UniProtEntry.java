package org.pepgraph.core.variants;

import java.util.List;
import java.util.function.Predicate;

/**
 * What a protein graph needs of a UniProt entry. All its features lie within their sequences.
 *
 * @param sequence the canonical sequence
 * @param isoforms those other than the canonical sequence
 * @param features all but VAR_SEQ, which the isoforms hold
 */
public record UniProtEntry(
    String accession,
    String name,
    String sequence,
    List<Isoform> isoforms,
    List<Feature> features) {

  /** An isoform with its VAR_SEQ edits, which are in order and do not overlap. */
  public record Isoform(String id, List<Feature> splices) {}

  /** This entry with only some of its features. */
  public UniProtEntry with(Predicate<FeatureType> wanted) {
    return new UniProtEntry(
        accession,
        name,
        sequence,
        wanted.test(FeatureType.VAR_SEQ) ? isoforms : List.of(),
        features.stream().filter(feature -> wanted.test(feature.type())).toList());
  }
}
