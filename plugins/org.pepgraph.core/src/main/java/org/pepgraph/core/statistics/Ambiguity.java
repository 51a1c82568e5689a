package org.pepgraph.core.statistics;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Ambiguity counted by accession, as net4pg does (Fancello and Burger 2022). A protein without any
 * peptide is a component of its own here, although it is in no graph.
 *
 * @param specificPeptides peptides of exactly one accession
 * @param ambiguousProteins the accessions in components of several
 * @param ambiguousPeptides all peptides of those accessions
 */
public record Ambiguity(
    int proteinsWithoutPeptides,
    long pairs,
    long specificPeptides,
    long sharedPeptides,
    int singleProteinComponents,
    int multiProteinComponents,
    int largestComponent,
    int ambiguousProteins,
    long ambiguousPeptides)
    implements Serializable {

  public static final Ambiguity NONE = withoutPeptides(0);

  public static Ambiguity of(GraphCounts component) {
    boolean single = component.accessions() == 1;
    return new Ambiguity(
        0,
        component.pairs(),
        component.specificPeptides(),
        component.peptides() - component.specificPeptides(),
        single ? 1 : 0,
        single ? 0 : 1,
        component.accessions(),
        single ? 0 : component.accessions(),
        single ? 0 : component.peptides());
  }

  public static Ambiguity withoutPeptides(int proteins) {
    return new Ambiguity(proteins, 0, 0, 0, proteins, 0, Math.min(1, proteins), 0, 0);
  }

  public Ambiguity plus(Ambiguity other) {
    return new Ambiguity(
        proteinsWithoutPeptides + other.proteinsWithoutPeptides,
        pairs + other.pairs,
        specificPeptides + other.specificPeptides,
        sharedPeptides + other.sharedPeptides,
        singleProteinComponents + other.singleProteinComponents,
        multiProteinComponents + other.multiProteinComponents,
        Math.max(largestComponent, other.largestComponent),
        ambiguousProteins + other.ambiguousProteins,
        ambiguousPeptides + other.ambiguousPeptides);
  }

  public int proteins() {
    return singleProteinComponents + ambiguousProteins;
  }

  /** Rounded to two decimals as R rounds, half to even; null without peptides. */
  public @Nullable Double specificPercent() {
    long peptides = specificPeptides + sharedPeptides;
    return peptides == 0 ? null : Math.rint(10_000.0 * specificPeptides / peptides) / 100;
  }
}
