package org.pepgraph.core.quant;

import java.util.List;

/**
 * A modified peptide that is plotted but never summarised.
 *
 * @param form the peptide as it was written
 * @param sites those of its modifications for which it was set aside
 * @param values normalised like the other peptides
 */
public record ModifiedPeptide(
    String peptide, String form, List<ModificationTags.Site> sites, double[] values) {}
