package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.List;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.isomorphism.CanonicalForm;
import org.pepgraph.core.isomorphism.IsomorphismClass;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.figure.Catalogue;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Key;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Listing;
import org.pepgraph.steps.figure.Notice;
import org.pepgraph.steps.figure.Panel;

/** The most frequent isomorphism classes, as in the paper's Fig 2. */
public final class Gallery {
  private static final String TITLE = "The most frequent graphs";
  private static final int CLASSES = 10;
  private static final int COLUMNS = 5;
  private static final int ROOM = 150;

  /** The rows of all class tables of one report. */
  private static final int ROWS = 12_000;

  private static final List<String> HEADER =
      List.of(
          "Rank",
          "Class",
          "Name",
          "Graphs",
          "Share",
          "Protein nodes",
          "Peptide nodes",
          "Edges",
          "Example");

  private Gallery() {}

  public static Figure empty() {
    return Figure.empty(TITLE, Datasets.NO_GRAPHS);
  }

  public static Figure of(Census census) {
    List<Panel> panels = new ArrayList<>();
    int graphs = census.summary().graphs();
    int covered = 0;
    for (IsomorphismClass type :
        census.classes().subList(0, Math.min(CLASSES, census.classes().size()))) {
      panels.add(panel(type, panels.size() + 1, graphs));
      covered += type.graphs();
    }
    if (panels.isEmpty()) {
      return empty();
    }
    String caption =
        "The graphs of an isomorphism class have one shape, and pose the same problem for inference"
            + " and quantification. Shown: "
            + panels.size()
            + " of "
            + Labels.count(census.classes().size(), "class")
            + ", with "
            + Labels.percent(covered, graphs)
            + " of the graphs.";
    return Figure.grid(TITLE + " (" + census.key() + ")", caption, COLUMNS, panels)
        .sized(Figure.WIDTH, 110);
  }

  private static Panel panel(IsomorphismClass type, int rank, int graphs) {
    CanonicalForm form = type.form();
    String title = "Rank " + rank + form.name().map(name -> ": " + name).orElse("");
    String note =
        Labels.count(type.graphs(), "graph") + " (" + Labels.percent(type.graphs(), graphs) + ")";
    int widest = Math.max(form.proteinNodes(), form.peptideNodes());
    if (widest > 20 || form.edges() > 60) {
      return new Notice(
          title,
          note
              + "\nToo large to draw here:\n"
              + Bipartite.size(form.proteinNodes(), form.peptideNodes()).replace(", ", "\n"));
    }
    BipartiteGraph graph = form.graph();
    List<Drawing.Node> nodes = new ArrayList<>();
    List<Drawing.Link> links = new ArrayList<>();
    for (int protein = 0; protein < graph.proteinNodes(); protein++) {
      String tip = "Protein node with " + (graph.uniquePeptideNodes(protein) > 0 ? "a" : "no");
      nodes.add(
          Bipartite.protein(Colours.GREEN).withTip(tip + " unique peptide\nClass " + form.id()));
    }
    for (int peptide = 0; peptide < graph.peptideNodes(); peptide++) {
      for (int protein : graph.proteinsOfPeptide().toArray(peptide)) {
        links.add(Drawing.Link.between(protein, nodes.size()));
      }
      Key kind = graph.isUnique(peptide) ? Bipartite.UNIQUE : Bipartite.SHARED;
      nodes.add(Bipartite.peptide(kind, kind.colour()).withTip(kind.label()));
    }
    return new Drawing(
        title, note, Math.min(18, 0.72 * ROOM / widest), nodes, links, Bipartite.LEGEND);
  }

  /** A gallery and a table of the classes for each dataset. */
  public static Catalogue catalogue(List<Census> censuses) {
    List<Catalogue.Entry> entries = new ArrayList<>();
    for (Census census : Datasets.mainFirst(censuses)) {
      List<Listing> listing =
          List.of(listing(census, Math.max(CLASSES, ROWS / censuses.size() / 2)));
      entries.add(
          new Catalogue.Entry(census.key().toString(), List.of(), List.of(of(census)), listing));
    }
    return new Catalogue("Dataset", entries);
  }

  /** Of too many classes it keeps both ends: the most frequent, and the largest of the rare. */
  private static Listing listing(Census census, int eachEnd) {
    List<List<String>> rows = new ArrayList<>();
    List<Listing.Target> targets = new ArrayList<>();
    int count = census.classes().size();
    for (int rank = 0; rank < count; rank++) {
      if (rank >= eachEnd && rank < count - eachEnd) {
        continue;
      }
      IsomorphismClass type = census.classes().get(rank);
      CanonicalForm form = type.form();
      String example = census.representative(type);
      rows.add(
          List.of(
              Labels.count(rank + 1L),
              form.id(),
              form.name().orElse(""),
              Labels.count(type.graphs()),
              Labels.percent(type.graphs(), census.summary().graphs()),
              Labels.count(form.proteinNodes()),
              Labels.count(form.peptideNodes()),
              Labels.count(form.edges()),
              example));
      targets.add(new Listing.Target(home(census, type).key().toString(), example));
    }
    List<String> header = new ArrayList<>(HEADER);
    if (rows.size() < count) {
      header.set(
          0,
          "Rank ("
              + Labels.count(eachEnd + 1L)
              + " to "
              + Labels.count(count - eachEnd)
              + " left out)");
    }
    return new Listing(header, rows, targets);
  }

  /** The dataset that holds a class's first graph. */
  private static Dataset home(Census census, IsomorphismClass type) {
    int before = 0;
    for (Dataset dataset : census.datasets()) {
      before += dataset.components().count();
      if (type.first() < before) {
        return dataset;
      }
    }
    throw new IllegalArgumentException("The class is from another census.");
  }
}
