package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The tables of connected graphs and of their protein nodes. */
public final class ComponentTables {
  /** A component or a protein node, by its number from 0; proteins without peptides follow. */
  public record Item(Dataset dataset, int number) {
    GraphCounts counts() {
      return dataset.counts().get(number);
    }

    boolean isInGraph() {
      return number < dataset.graph().structure().proteinNodes();
    }

    String label() {
      int loose = number - dataset.graph().structure().proteinNodes();
      return isInGraph()
          ? dataset.graph().label(number)
          : DelimitedList.join(List.of(dataset.proteinsWithoutPeptides().get(loose)));
    }

    int component() {
      return dataset.components().ofProteinNode(number);
    }

    int peptides(boolean unique) {
      PeptideGraph graph = dataset.graph();
      if (!isInGraph()) {
        return 0;
      }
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
          .with(Column.text("protein_node", "Its accessions, joined with semicolons."), Item::label)
          .with(Columns.COMPONENT, item -> item.isInGraph() ? item.component() + 1 : null)
          .with(
              Column.integer("protein_accessions", "The accessions that it stands for."),
              item -> item.isInGraph() ? item.dataset.graph().accessionCount(item.number) : 1)
          .with(
              Column.integer("unique_peptides", "The peptides that belong to it alone."),
              item -> item.peptides(true))
          .with(
              Column.integer("shared_peptides", "The peptides it shares with other protein nodes."),
              item -> item.peptides(false))
          .with(
              Column.flag("ambiguous", "Whether its component holds several accessions."),
              item -> item.isInGraph() && item.dataset.isAmbiguous(item.component()));

  private ComponentTables() {}

  public static Supplier<List<Item>> components(List<Dataset> datasets) {
    return items(datasets, dataset -> dataset.components().count());
  }

  public static Supplier<List<Item>> proteinNodes(List<Dataset> datasets) {
    return items(
        datasets,
        dataset ->
            dataset.graph().structure().proteinNodes() + dataset.proteinsWithoutPeptides().size());
  }

  private static Supplier<List<Item>> items(List<Dataset> datasets, ToIntFunction<Dataset> count) {
    return () ->
        datasets.stream()
            .flatMap(d -> IntStream.range(0, count.applyAsInt(d)).mapToObj(i -> new Item(d, i)))
            .toList();
  }
}
