package org.pepgraph.steps.export;

import static org.jgrapht.nio.AttributeType.BOOLEAN;
import static org.jgrapht.nio.AttributeType.DOUBLE;
import static org.jgrapht.nio.AttributeType.INT;
import static org.jgrapht.nio.AttributeType.STRING;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.graph.GraphView;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Dataset;

/** Components of any datasets, gathered into one graph for a file. */
public final class GraphExport {
  /** A protein node or, if it has the peptides of its dataset's nodes, a peptide node. */
  private record Node(Dataset dataset, int component, int number, @Nullable IntLists peptides) {
    String label() {
      if (peptides == null) {
        return dataset.graph().label(number);
      }
      PeptideList names = dataset.graph().peptides();
      return DelimitedList.join(peptides.stream(number).mapToObj(names::name).sorted().toList());
    }

    String kind() {
      return peptides == null
          ? "protein"
          : dataset.graph().structure().isUnique(number) ? "unique" : "shared";
    }

    int members() {
      return peptides == null ? dataset.graph().accessionCount(number) : peptides.size(number);
    }
  }

  private final List<Node> proteins = new ArrayList<>();
  private final List<Node> peptides = new ArrayList<>();
  private final IntLists.Builder edges = new IntLists.Builder();

  public void add(Dataset dataset) {
    add(dataset, IntStream.range(0, dataset.components().count()).boxed().toList());
  }

  public void add(Dataset dataset, Collection<Integer> components) {
    IntLists members = dataset.graph().peptidesOfNodes();
    for (int component : components) {
      int first = proteins.size();
      for (int node : dataset.components().proteinNodes().toArray(component)) {
        proteins.add(new Node(dataset, component, node, null));
      }
      IntLists local = dataset.components().subgraph(component).proteinsOfPeptide();
      for (int i = 0; i < local.count(); i++) {
        int node = dataset.components().peptideNodes().get(component, i);
        peptides.add(new Node(dataset, component, node, members));
        local.stream(i).forEach(protein -> edges.add(first + protein));
        edges.endList();
      }
    }
  }

  public boolean isEmpty() {
    return proteins.isEmpty();
  }

  public void write(GraphFormat format, OutputStream out, Monitor monitor) throws IOException {
    GraphView graph = new GraphView(new BipartiteGraph(proteins.size(), edges.build()));
    int vertices = graph.vertexSet().size();
    List<GraphFile.Field<Integer>> fields =
        List.of(
            new GraphFile.Field<>(
                "label",
                STRING,
                vertex -> {
                  if (vertex % 1024 == 0) {
                    monitor.advance("Writing the graph", (double) vertex / vertices);
                  }
                  return node(vertex).label();
                }),
            field("kind", STRING, Node::kind),
            field("type", BOOLEAN, node -> node.peptides != null),
            field("members", INT, Node::members),
            field("dataset", STRING, node -> node.dataset.key().name()),
            field("min_length", INT, node -> node.dataset.key().minLength()),
            field("component", INT, node -> node.component + 1),
            field(
                "ratio",
                DOUBLE,
                node -> node.peptides == null ? null : node.dataset.ratio(node.number)));
    new GraphFile<>(graph, fields, List.of()).write(format, out);
  }

  private GraphFile.Field<Integer> field(
      String name, AttributeType type, Function<Node, @Nullable Object> value) {
    return new GraphFile.Field<>(name, type, vertex -> value.apply(node(vertex)));
  }

  private Node node(int vertex) {
    return vertex < proteins.size() ? proteins.get(vertex) : peptides.get(vertex - proteins.size());
  }
}
