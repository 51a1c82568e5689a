package org.pepgraph.steps.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Ambiguity;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.core.statistics.Summary;
import org.pepgraph.core.statistics.Totals;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** The paper's Table 1, with one row per dataset and minimum length. */
public final class StatisticsTable extends ComputedTable {
  private record Entry(
      Dataset.Key key, Summary summary, Ambiguity ambiguity, @Nullable Boolean recommended) {}

  private static final Layout<Entry> LAYOUT = CountColumns.byAccession(layout(), Entry::ambiguity);

  public static final List<Column> COLUMNS = LAYOUT.columns();

  private final List<Census> censuses;

  public StatisticsTable(List<Census> censuses) {
    super(COLUMNS);
    this.censuses = censuses;
  }

  public List<Census> censuses() {
    return censuses;
  }

  @Override
  protected int size() {
    return censuses.size();
  }

  @Override
  protected IntFunction<@Nullable Object[]> cells(Monitor monitor) {
    List<Entry> entries = entries(censuses.stream().map(Census::totals).toList());
    return row -> LAYOUT.cells(entries.get(row));
  }

  /** The same table from the counts alone. */
  public static Table of(List<Totals> totals) {
    return LAYOUT.table(entries(totals));
  }

  private static List<Entry> entries(List<Totals> all) {
    Map<String, Optional<Integer>> lengths = Totals.recommendedLengths(all);
    List<Entry> entries = new ArrayList<>();
    for (Totals totals : all) {
      Dataset.Key key = totals.key();
      Optional<Integer> best = lengths.get(key.name());
      Boolean recommended = best == null ? null : best.equals(Optional.of(key.lengthOrZero()));
      entries.add(new Entry(key, totals.summary(), totals.ambiguity(), recommended));
    }
    return entries;
  }

  private static Layout<Entry> layout() {
    Layout<Entry> layout =
        CountColumns.sizes(Columns.keyed(Entry::key), entry -> entry.summary.total())
            .with(Column.integer("graphs", "Connected graphs."), e -> e.summary.graphs())
            .with(
                Column.integer("graphs_1_protein_node", "Graphs with one protein node."),
                entry -> entry.summary.singleProteinGraphs())
            .with(
                Column.integer("isomorphism_classes", "Different shapes among the graphs."),
                entry -> entry.summary.classes());
    layout = size(layout, "largest", "largest", Summary::largest);
    layout = size(layout, "second", "second largest", Summary::second);
    return CountColumns.uniqueness(layout, entry -> entry.summary.total())
        .with(
            Column.integer(
                "graphs_with_protein_lacking_unique",
                "Graphs with a protein node that has no unique peptide."),
            entry -> entry.summary.lackingUnique())
        .with(
            Column.integer("classes_occurring_once", "Classes that hold a single graph."),
            entry -> entry.summary.classesOnce())
        .with(
            Column.integer(
                "protein_nodes_in_classes_occurring_once", "The protein nodes of those graphs."),
            entry -> entry.summary.proteinNodesInClassesOnce())
        .with(
            Column.flag(
                "recommended",
                "Whether this is the minimum length to use; missing if there is only one."),
            Entry::recommended);
  }

  private static Layout<Entry> size(
      Layout<Entry> layout, String prefix, String rank, Function<Summary, GraphCounts> graph) {
    String of = " of the " + rank + " graph; 0 if there is none.";
    return layout
        .with(
            Column.integer(prefix + "_protein_nodes", "Protein nodes" + of),
            entry -> graph.apply(entry.summary).proteinNodes())
        .with(
            Column.integer(prefix + "_peptide_nodes", "Peptide nodes" + of),
            entry -> graph.apply(entry.summary).peptideNodes())
        .with(
            Column.integer(prefix + "_edges", "Edges" + of),
            entry -> Columns.whole(graph.apply(entry.summary).edges()));
  }
}
