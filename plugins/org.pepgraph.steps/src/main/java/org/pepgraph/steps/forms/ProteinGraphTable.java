package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.variants.Cause;
import org.pepgraph.core.variants.Feature;
import org.pepgraph.core.variants.ProteinGraph;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/**
 * A protein graph as a table with one row per link. As in ProtGraph, links from a node "start" and
 * to a node "end" show where peptides start and end, so each path between those two is a peptide.
 */
public final class ProteinGraphTable {
  public static final Column SOURCE = Column.text("source", "The node that the link leaves.");
  public static final Column TARGET = Column.text("target", "The node that it enters.");

  public static final Column SITE = Column.flag("cleavage_site", "Whether the enzymes cut it.");
  public static final Column FEATURES =
      Column.list("features", "The features that following it takes.");

  // These follow source or target in the names of the columns that describe those nodes.
  public static final String RESIDUES = "_residues";
  public static final String PROTEIN = "_protein";
  public static final String POSITION = "_position";

  /** An end of a link; the nodes start and end have no residues. */
  private record End(String id, ProteinGraph.@Nullable Node node) {
    @Nullable Object get(Function<ProteinGraph.Node, Object> property) {
      return node == null ? null : property.apply(node);
    }
  }

  private record Link(End source, End target, boolean site, Cause cause) {}

  private static final Layout<Link> LAYOUT =
      describing(
          describing(
              new Layout<Link>()
                  .with(SOURCE, link -> link.source().id())
                  .with(TARGET, link -> link.target().id())
                  .with(SITE, Link::site)
                  .with(
                      FEATURES,
                      link -> link.cause().features().stream().map(Feature::label).toList()),
              SOURCE,
              Link::source),
          TARGET,
          Link::target);

  public static final List<Column> COLUMNS = LAYOUT.columns();

  private ProteinGraphTable() {}

  private static Layout<Link> describing(Layout<Link> layout, Column id, Function<Link, End> end) {
    String side = id.name();
    return layout
        .with(
            Column.text(side + RESIDUES, "The residues of the " + side + "."),
            link -> end.apply(link).get(ProteinGraph.Node::residues))
        .with(
            Column.text(side + PROTEIN, "The isoform or canonical sequence that it is part of."),
            link -> end.apply(link).get(node -> node.form().id()))
        .with(
            Column.integer(side + POSITION, "The position of its first residue there."),
            link -> end.apply(link).get(ProteinGraph.Node::from));
  }

  /** Whether a table with these columns holds links, and no peptide-protein graph. */
  public static boolean isOne(List<Column> columns) {
    return Stream.of(SOURCE, TARGET).allMatch(end -> Column.indexOf(columns, end.name()) >= 0)
        && Column.indexOf(columns, GraphTable.PROTEIN_NODES.name()) < 0;
  }

  public static Table of(ProteinGraph graph) {
    List<ProteinGraph.Node> nodes = graph.nodes();
    IntFunction<End> numbered = i -> new End("n" + (i + 1), nodes.get(i));
    return LAYOUT.streamed(
        (monitor, links) -> {
          for (int i = 0; i < nodes.size(); i++) {
            monitor.advance("Writing rows", (double) i / nodes.size());
            ProteinGraph.Node node = nodes.get(i);
            End here = numbered.apply(i);
            if (node.start() != null) {
              links.accept(new Link(new End("start", null), here, false, node.start()));
            }
            for (ProteinGraph.Link link : node.links()) {
              links.accept(
                  new Link(here, numbered.apply(link.target()), link.site(), link.cause()));
            }
            if (node.end() != null) {
              links.accept(new Link(here, new End("end", null), false, node.end()));
            }
          }
        });
  }
}
