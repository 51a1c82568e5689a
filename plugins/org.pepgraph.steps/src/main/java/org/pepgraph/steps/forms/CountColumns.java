package org.pepgraph.steps.forms;

import java.util.function.Function;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The columns of {@link GraphCounts}, the same for one component and for a whole dataset. */
final class CountColumns {
  private CountColumns() {}

  static <T> Layout<T> sizes(Layout<T> layout, Function<T, GraphCounts> counts) {
    return layout
        .with(
            Column.integer("protein_accessions", "Accessions with at least one peptide."),
            row -> counts.apply(row).accessions())
        .with(
            Column.integer("protein_nodes", "Groups of accessions with the same peptides."),
            row -> counts.apply(row).proteinNodes())
        .with(
            Column.integer("peptide_sequences", "Distinct peptides."),
            row -> counts.apply(row).peptides())
        .with(
            Column.integer("peptide_nodes", "Groups of peptides with the same proteins."),
            row -> counts.apply(row).peptideNodes())
        .with(
            Column.integer("edges", "Pairs of a peptide node and a protein node."),
            row -> counts.apply(row).edges());
  }

  static <T> Layout<T> uniqueness(Layout<T> layout, Function<T, GraphCounts> counts) {
    return layout
        .with(
            Column.integer("unique_peptide_nodes", "Peptide nodes that touch one protein node."),
            row -> counts.apply(row).uniquePeptideNodes())
        .with(
            Column.integer("shared_peptide_nodes", "Peptide nodes that touch several."),
            row -> counts.apply(row).sharedPeptideNodes())
        .with(
            Column.integer("protein_nodes_only_unique", "Protein nodes with only unique peptides."),
            row -> counts.apply(row).onlyUnique())
        .with(
            Column.integer("protein_nodes_both", "Protein nodes with unique and shared peptides."),
            row -> counts.apply(row).both())
        .with(
            Column.integer("protein_nodes_only_shared", "Protein nodes without a unique peptide."),
            row -> counts.apply(row).onlyShared());
  }
}
