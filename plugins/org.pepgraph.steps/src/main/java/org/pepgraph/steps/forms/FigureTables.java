package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.LengthCount;
import org.pepgraph.core.statistics.Share;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The numbers behind the paper's figures, with one row per bar. */
public final class FigureTables {
  /** One bar of one dataset. */
  public record Bar<T>(Dataset.Key key, T value) {}

  public static final Layout<Bar<Share>> PANELS =
      shares(
          Column.text("panel", "A and B count graphs, C peptide nodes and D protein nodes."),
          Column.text("category", "The piece of the panel's stacked bar."),
          Column.integer("count", "How many are in the category."));

  public static final Layout<Bar<Share>> DISTRIBUTIONS =
      shares(
          Column.text("node_type", "The kind of node that is counted."),
          Column.text("nodes", "How many of them a graph has; 10+ is ten or more."),
          Column.integer("graphs", "How many graphs have that many."));

  public static final Layout<Bar<LengthCount>> LENGTHS =
      Columns.<Bar<LengthCount>>keyed(Bar::key)
          .with(Column.integer("length", "The number of residues."), bar -> bar.value.length())
          .with(
              Column.integer("unique_peptides", "Peptides that belong to one protein node."),
              bar -> bar.value.unique())
          .with(
              Column.integer("shared_peptides", "Peptides that belong to several."),
              bar -> bar.value.shared())
          .with(
              Column.number("shared_share", "The fraction of the peptides that are shared."),
              bar -> Columns.share(bar.value.shared(), bar.value.unique() + bar.value.shared()));

  private FigureTables() {}

  private static Layout<Bar<Share>> shares(Column group, Column category, Column count) {
    return Columns.<Bar<Share>>keyed(Bar::key)
        .with(group, bar -> bar.value.group())
        .with(category, bar -> bar.value.category())
        .with(count, bar -> bar.value.count())
        .with(
            Column.number("share", "Their fraction of the whole."),
            bar -> Columns.share(bar.value.count(), bar.value.total()));
  }

  public static <T> Supplier<List<Bar<T>>> bars(
      List<Census> censuses, Function<Census, List<T>> values) {
    return () ->
        censuses.stream()
            .flatMap(census -> values.apply(census).stream().map(v -> new Bar<>(census.key(), v)))
            .toList();
  }
}
