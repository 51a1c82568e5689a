package org.pepgraph.steps.forms;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.isomorphism.CanonicalForm;
import org.pepgraph.core.isomorphism.IsomorphismClass;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** Isomorphism classes as a table, most frequent first within each dataset. */
public final class ClassTable {
  /** A larger structure would not fit a spreadsheet's cell, nor could anyone read it. */
  private static final int MAX_WRITTEN_EDGES = 200;

  /** What the table tells of a canonical form. */
  public record Shape(
      @Nullable String id,
      int proteinNodes,
      int peptideNodes,
      long edges,
      @Nullable String name,
      @Nullable String structure)
      implements Serializable {

    public static Shape of(CanonicalForm form) {
      return new Shape(
          form.id(),
          form.proteinNodes(),
          form.peptideNodes(),
          form.edges(),
          form.name().orElse(null),
          ClassTable.structure(form));
    }

    /** The shape of a graph whose form was not computed. */
    public static Shape unknown(GraphCounts graph) {
      return new Shape(null, graph.proteinNodes(), graph.peptideNodes(), graph.edges(), null, null);
    }
  }

  /** A row: a class, with the numbers of all graphs and protein nodes in its dataset. */
  public record Entry(
      Dataset.Key key,
      Shape shape,
      int graphs,
      String representative,
      int allGraphs,
      int allProteinNodes)
      implements Serializable {}

  private static final Layout<Entry> LAYOUT =
      Columns.keyed(Entry::key)
          .with(Columns.CLASS, entry -> entry.shape.id())
          .with(Column.integer("graphs", "How many graphs are in it."), Entry::graphs)
          .with(
              Column.integer("protein_nodes", "The protein nodes of one such graph."),
              entry -> entry.shape.proteinNodes())
          .with(
              Column.integer("peptide_nodes", "The peptide nodes of one such graph."),
              entry -> entry.shape.peptideNodes())
          .with(
              Column.integer("edges", "The edges of one such graph."),
              e -> Columns.whole(e.shape.edges))
          .with(Columns.CLASS_NAME, entry -> entry.shape.name)
          .with(
              Column.number("graph_share", "The fraction of all graphs that are in the class."),
              entry -> Columns.share(entry.graphs, entry.allGraphs))
          .with(
              Column.number("protein_node_share", "The fraction of all protein nodes in them."),
              entry ->
                  Columns.share(
                      (long) entry.graphs * entry.shape.proteinNodes(), entry.allProteinNodes))
          .with(
              Column.text("representative", "The first accession of its first graph."),
              Entry::representative)
          .with(
              Column.text(
                  "structure",
                  "The protein nodes of each peptide node, as in (1 2)(1)(2) for M; missing above "
                      + MAX_WRITTEN_EDGES
                      + " edges."),
              entry -> entry.shape.structure);

  public static final List<Column> COLUMNS = LAYOUT.columns();

  private ClassTable() {}

  public static Table of(List<Census> censuses) {
    return LAYOUT.table(
        () -> censuses.stream().flatMap(c -> c.classes().stream().map(t -> entry(c, t))).toList());
  }

  /** The table of rows that are too many to keep. It can be scanned once. */
  public static Table streamed(Iterator<Entry> rows) {
    return LAYOUT.streamed((monitor, sink) -> rows.forEachRemaining(sink));
  }

  private static Entry entry(Census census, IsomorphismClass type) {
    return new Entry(
        census.key(),
        Shape.of(type.form()),
        type.graphs(),
        census.representative(type),
        census.summary().graphs(),
        census.summary().total().proteinNodes());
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
