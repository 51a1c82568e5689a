package org.pepgraph.steps.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.isomorphism.CanonicalForm;
import org.pepgraph.core.isomorphism.IsomorphismClass;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** Isomorphism classes as a table, most frequent first within each dataset. */
public final class ClassTable {
  /** A larger structure would not fit a spreadsheet's cell, nor could anyone read it. */
  private static final int MAX_WRITTEN_EDGES = 200;

  private record Entry(Census census, IsomorphismClass type) {
    CanonicalForm form() {
      return type.form();
    }
  }

  private static final Layout<Entry> LAYOUT =
      Columns.<Entry>keyed(entry -> entry.census.key())
          .with(Columns.CLASS, entry -> entry.form().id())
          .with(
              Column.integer("graphs", "How many graphs are in it."), entry -> entry.type.graphs())
          .with(
              Column.integer("protein_nodes", "The protein nodes of one such graph."),
              entry -> entry.form().proteinNodes())
          .with(
              Column.integer("peptide_nodes", "The peptide nodes of one such graph."),
              entry -> entry.form().peptideNodes())
          .with(Column.integer("edges", "The edges of one such graph."), e -> e.form().edges())
          .with(Columns.CLASS_NAME, entry -> entry.form().name().orElse(null))
          .with(
              Column.number("graph_share", "The fraction of all graphs that are in the class."),
              entry -> Columns.share(entry.type.graphs(), entry.census.summary().graphs()))
          .with(
              Column.number("protein_node_share", "The fraction of all protein nodes in them."),
              entry ->
                  Columns.share(
                      (long) entry.type.graphs() * entry.form().proteinNodes(),
                      entry.census.summary().total().proteinNodes()))
          .with(
              Column.text("representative", "The first accession of its first graph."),
              entry -> entry.census.representative(entry.type))
          .with(
              Column.text(
                  "structure",
                  "The protein nodes of each peptide node, as in (1 2)(1)(2) for M; missing above "
                      + MAX_WRITTEN_EDGES
                      + " edges."),
              entry -> structure(entry.form()));

  public static final List<Column> COLUMNS = LAYOUT.columns();

  private ClassTable() {}

  public static Table of(List<Census> censuses) {
    return LAYOUT.table(
        censuses.stream().flatMap(c -> c.classes().stream().map(t -> new Entry(c, t))).toList());
  }

  private static @Nullable String structure(CanonicalForm form) {
    if (form.edges() > MAX_WRITTEN_EDGES) {
      return null;
    }
    IntLists proteins = form.graph().proteinsOfPeptide();
    StringBuilder text = new StringBuilder();
    for (int peptide = 0; peptide < proteins.count(); peptide++) {
      for (int i = 0; i < proteins.size(peptide); i++) {
        text.append(i == 0 ? '(' : ' ').append(proteins.get(peptide, i) + 1);
      }
      text.append(')');
    }
    return text.toString();
  }
}
