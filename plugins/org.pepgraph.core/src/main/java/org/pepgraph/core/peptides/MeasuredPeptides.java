package org.pepgraph.core.peptides;

import java.util.List;

/**
 * The peptides of an experiment, sorted by sequence and then by modified form. A sequence occurs
 * once, unless its modified forms were kept separate.
 *
 * @param samples distinct names, in the order of each peptide's intensities
 */
public record MeasuredPeptides(List<String> samples, List<MeasuredPeptide> peptides) {}
