package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The tables of connected graphs and of their protein nodes. */
public final class ComponentTables {
  /** A component or a protein node, by its number from 0. */
  public record Item(Dataset dataset, int number) {
    GraphCounts counts() {
      return dataset.counts().get(number);
    }

    int peptides(boolean unique) {
      PeptideGraph graph = dataset.graph();
      return graph.structure().peptidesOfProtein().stream(number)
          .filter(node -> graph.structure().isUnique(node) == unique)
          .map(graph::peptideCount)
          .sum();
    }
  }

  public static final Layout<Item> COMPONENTS =
      CountColumns.uniqueness(
              CountColumns.sizes(
                  Columns.<Item>keyed(item -> item.dataset.key())
                      .with(Columns.COMPONENT, item -> item.number + 1),
                  Item::counts),
              Item::counts)
          .with(
              Column.text("first_accession", "The first of its accessions, by which to find it."),
              item -> item.dataset.firstAccession(item.number));

  public static final Layout<Item> PROTEIN_NODES =
      Columns.<Item>keyed(item -> item.dataset.key())
          .with(
              Column.text("protein_node", "Its accessions, joined with semicolons."),
              item -> item.dataset.graph().label(item.number))
          .with(Columns.COMPONENT, item -> item.dataset.components().ofProteinNode(item.number) + 1)
          .with(
              Column.integer("protein_accessions", "The accessions that it stands for."),
              item -> item.dataset.graph().accessionCount(item.number))
          .with(
              Column.integer("unique_peptides", "The peptides that belong to it alone."),
              item -> item.peptides(true))
          .with(
              Column.integer("shared_peptides", "The peptides it shares with other protein nodes."),
              item -> item.peptides(false));

  private ComponentTables() {}

  public static Supplier<List<Item>> components(List<Dataset> datasets) {
    return items(datasets, dataset -> dataset.components().count());
  }

  public static Supplier<List<Item>> proteinNodes(List<Dataset> datasets) {
    return items(datasets, dataset -> dataset.graph().structure().proteinNodes());
  }

  private static Supplier<List<Item>> items(List<Dataset> datasets, ToIntFunction<Dataset> count) {
    return () ->
        datasets.stream()
            .flatMap(d -> IntStream.range(0, count.applyAsInt(d)).mapToObj(i -> new Item(d, i)))
            .toList();
  }
}
