package org.pepgraph.steps.forms;

import java.util.function.Function;
import org.pepgraph.core.statistics.Ambiguity;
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
            row -> Columns.whole(counts.apply(row).peptides()))
        .with(
            Column.integer("peptide_nodes", "Groups of peptides with the same proteins."),
            row -> counts.apply(row).peptideNodes())
        .with(
            Column.integer("edges", "Pairs of a peptide node and a protein node."),
            row -> Columns.whole(counts.apply(row).edges()));
  }

  static <T> Layout<T> byAccession(Layout<T> layout, Function<T, Ambiguity> counts) {
    return layout
        .with(
            Column.integer(
                "proteins_without_peptides",
                "Accessions that the input lists without any peptide."),
            row -> counts.apply(row).proteinsWithoutPeptides())
        .with(
            Column.number("peptide_protein_pairs", "Pairs of a peptide and an accession."),
            row -> (double) counts.apply(row).pairs())
        .with(
            Column.integer("specific_peptides", "Peptides of exactly one accession."),
            row -> Columns.whole(counts.apply(row).specificPeptides()))
        .with(
            Column.integer("nonspecific_peptides", "Peptides shared by several accessions."),
            row -> Columns.whole(counts.apply(row).sharedPeptides()))
        .with(
            Column.number("specific_percent", "The percentage of specific peptides."),
            row -> counts.apply(row).specificPercent())
        .with(
            Column.integer(
                "single_protein_components", "Accessions that share no peptide, or have none."),
            row -> counts.apply(row).singleProteinComponents())
        .with(
            Column.integer("multi_protein_components", "Components of several accessions."),
            row -> counts.apply(row).multiProteinComponents())
        .with(
            Column.integer("largest_component_proteins", "The most accessions in one component."),
            row -> counts.apply(row).largestComponent())
        .with(
            Column.integer("ambiguous_proteins", "The accessions in components of several."),
            row -> counts.apply(row).ambiguousProteins())
        .with(
            Column.integer("ambiguous_peptides", "All peptides of those accessions."),
            row -> Columns.whole(counts.apply(row).ambiguousPeptides()));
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
