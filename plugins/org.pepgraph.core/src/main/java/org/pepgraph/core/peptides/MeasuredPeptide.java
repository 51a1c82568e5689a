package org.pepgraph.core.peptides;

import java.util.List;

/**
 * One peptide as an experiment saw it.
 *
 * @param sequence the bare residues
 * @param modifiedForms sorted, and at least one; the unmodified form is the sequence itself
 * @param proteins the sorted accessions that the search engine gave; may be empty
 * @param intensities one per sample, on the linear scale; NaN is missing. Not to be changed.
 */
public record MeasuredPeptide(
    String sequence,
    List<String> modifiedForms,
    List<String> proteins,
    boolean decoy,
    boolean contaminant,
    double[] intensities) {}
