package org.pepgraph.steps.export;

import static org.jgrapht.nio.AttributeType.BOOLEAN;
import static org.jgrapht.nio.AttributeType.INT;
import static org.jgrapht.nio.AttributeType.STRING;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.steps.forms.ProteinGraphTable;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** The links of a protein graph, gathered from their table for a file. */
public final class ProteinGraphExport {
  /** The nodes start and end have only a name. */
  private record Node(String name, String residues, String protein, @Nullable Integer position) {}

  /** The row tells equal links apart. */
  private record Link(int row, boolean site, String features) {}

  /** Where a table describes one end of its links; -1 for a column that it lacks. */
  private record Side(int name, int residues, int protein, int position) {
    static Side of(Column end, List<Column> columns) {
      return new Side(
          Column.indexOf(columns, end.name()),
          Column.indexOf(columns, end.name() + ProteinGraphTable.RESIDUES),
          Column.indexOf(columns, end.name() + ProteinGraphTable.PROTEIN),
          Column.indexOf(columns, end.name() + ProteinGraphTable.POSITION));
    }

    Node node(Row row) {
      Integer place = position >= 0 && row.get(position) instanceof Number n ? n.intValue() : null;
      return new Node(row.text(name), row.text(residues), row.text(protein), place);
    }
  }

  private final Graph<Node, Link> graph = new DirectedPseudograph<>(Link.class);

  /** Reads a table that {@link ProteinGraphTable#isOne is one of links}. */
  public ProteinGraphExport(Table links, Monitor monitor) {
    List<Column> columns = links.columns();
    Side from = Side.of(ProteinGraphTable.SOURCE, columns);
    Side to = Side.of(ProteinGraphTable.TARGET, columns);
    int site = Column.indexOf(columns, ProteinGraphTable.SITE.name());
    int features = Column.indexOf(columns, ProteinGraphTable.FEATURES.name());
    Tally incomplete = new Tally();
    links.scan(
        monitor,
        row -> {
          Node source = from.node(row);
          Node target = to.node(row);
          if (source.name.isEmpty() || target.name.isEmpty()) {
            incomplete.add(row.place());
            return;
          }
          graph.addVertex(source);
          graph.addVertex(target);
          String needed = DelimitedList.join(row.names(features, ";"));
          graph.addEdge(source, target, new Link(graph.edgeSet().size(), row.flag(site), needed));
        });
    incomplete.warn(monitor, "Rows left out because they lack a source or a target");
  }

  public boolean isEmpty() {
    return graph.vertexSet().isEmpty();
  }

  public void write(GraphFormat format, OutputStream out) throws IOException {
    List<GraphFile.Field<Node>> ofNodes =
        List.of(
            new GraphFile.Field<>("label", STRING, n -> n.residues.isEmpty() ? n.name : n.residues),
            new GraphFile.Field<>("name", STRING, Node::name),
            new GraphFile.Field<>("protein", STRING, n -> n.protein.isEmpty() ? null : n.protein),
            new GraphFile.Field<>("position", INT, Node::position));
    List<GraphFile.Field<Link>> ofLinks =
        List.of(
            new GraphFile.Field<>(ProteinGraphTable.SITE.name(), BOOLEAN, Link::site),
            new GraphFile.Field<>(
                ProteinGraphTable.FEATURES.name(),
                STRING,
                l -> l.features.isEmpty() ? null : l.features));
    new GraphFile<>(graph, ofNodes, ofLinks).write(format, out);
  }
}
