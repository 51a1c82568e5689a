package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Share;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Series;

/** How graphs and nodes divide, across datasets: the paper's Fig 3, Fig 4 and S2 Fig. */
public final class ShareFigures {
  private static final int MAX_ROWS = 12;
  private static final String NODES =
      " A protein node holds accessions that no peptide tells apart, and a peptide is unique if it"
          + " belongs to one protein node.";

  private record Style(String group, String title, List<String> colours) {}

  private static final List<String> GREYS = List.of(Colours.LIGHT_GREY, Colours.DARK_GREY);
  private static final List<Style> PANELS =
      List.of(
          new Style("A", "A  Graphs by size", GREYS),
          new Style("B", "B  Graphs by unique peptides", GREYS),
          new Style("C", "C  Peptide nodes", List.of(Colours.RED, Colours.BLUE)),
          new Style(
              "D", "D  Protein nodes", List.of(Colours.RED, Colours.LIGHT_GREY, Colours.BLUE)));
  private static final List<Style> SIZES =
      List.of(
          new Style("protein_nodes", "Protein nodes", List.of(Colours.GREEN)),
          new Style("peptide_nodes", "Peptide nodes", List.of(Colours.DARK_GREY)),
          new Style("unique_peptide_nodes", "Unique peptide nodes", List.of(Colours.RED)),
          new Style("shared_peptide_nodes", "Shared peptide nodes", List.of(Colours.BLUE)));

  private ShareFigures() {}

  /** Fig 3. */
  public static Figure uniqueness(List<Census> censuses) {
    String title =
        Datasets.title("Unique and shared: graphs, peptide nodes and protein nodes", censuses);
    if (Datasets.areEmpty(censuses)) {
      return Figure.empty(title, Datasets.NO_GRAPHS);
    }
    List<Census> shown = Datasets.main(censuses);
    List<Chart> charts = PANELS.stream().map(style -> stacks(shown, style, style.title)).toList();
    String caption =
        "Shares of all graphs (A, B), peptide nodes (C) and protein nodes (D)." + NODES;
    return Figure.grid(title, caption, 2, charts).sized(Figure.WIDTH, height(shown));
  }

  /** Fig 4, with every dataset. */
  public static Figure proteinNodes(List<Census> censuses) {
    String title = Datasets.title("Protein nodes by their peptides, in every dataset", censuses);
    if (Datasets.areEmpty(censuses)) {
      return Figure.empty(title, Datasets.NO_GRAPHS);
    }
    List<Census> shown = Datasets.mainFirst(censuses);
    String caption = "Most methods lose the protein nodes that have only shared peptides." + NODES;
    return Figure.of(title, caption, stacks(shown, PANELS.get(3), ""))
        .sized(Figure.WIDTH, height(shown));
  }

  private static int height(List<Census> bars) {
    return 40 + bars.size() * (bars.size() > 6 ? 18 : 32);
  }

  private static Chart stacks(List<Census> censuses, Style style, String title) {
    Map<String, List<Mark>> marks = new LinkedHashMap<>();
    for (int i = 0; i < censuses.size(); i++) {
      for (Share share : Share.panels(censuses.get(i).summary())) {
        if (share.group().equals(style.group)) {
          marks
              .computeIfAbsent(share.category(), category -> new ArrayList<>())
              .add(
                  mark(i, share.count(), share.total(), censuses.get(i).key().toString())
                      .labelled(Labels.percent(share.count(), share.total())));
        }
      }
    }
    List<Series> series = new ArrayList<>();
    marks.forEach(
        (name, bars) ->
            series.add(Series.stackedBars(name, style.colours.get(series.size()), bars)));
    Axis datasets =
        Axis.categories("", censuses.stream().map(one -> Datasets.name(one, censuses)).toList());
    return Chart.of(title, datasets, Axis.of("", Axis.Scale.PERCENT).within(0, 1), series).flip();
  }

  /** A mark at the height of a fraction, with the counts as its tip. */
  static Mark mark(int x, int part, int whole, String what) {
    String counts = Labels.count(part) + " of " + Labels.count(whole);
    return Mark.at(x, (double) part / Math.max(1, whole))
        .withTip(what + ": " + counts + " (" + Labels.percent(part, whole) + ")");
  }

  /** S2 Fig. */
  public static Figure sizes(List<Census> censuses) {
    String title = Datasets.title("Graphs by their numbers of nodes", censuses);
    if (Datasets.areEmpty(censuses)) {
      return Figure.empty(title, Datasets.NO_GRAPHS);
    }
    List<Census> main = Datasets.main(censuses);
    List<Chart> charts = new ArrayList<>();
    for (Census census : main.subList(0, Math.min(MAX_ROWS, main.size()))) {
      List<Share> shares = Share.distributions(census.graphs());
      for (Style style : SIZES) {
        boolean first = charts.size() % SIZES.size() == 0;
        List<String> bins = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (Share share : shares) {
          if (share.group().equals(style.group)) {
            marks.add(
                mark(bins.size(), share.count(), share.total(), "Graphs with " + share.category()));
            bins.add(share.category());
          }
        }
        // The label of the open bin needs its neighbour's room.
        bins.set(bins.size() - 2, "");
        charts.add(
            Chart.of(
                first ? Labels.shortened(Datasets.name(census, main), 30) : "",
                Axis.categories(style.title, bins),
                Axis.of(first ? "Graphs" : "", Axis.Scale.PERCENT).within(0, 1),
                List.of(Series.bars(style.title, style.colours.get(0), marks).unlisted())));
      }
    }
    if (main.size() > MAX_ROWS) {
      title += " (the first " + MAX_ROWS + " of " + main.size() + " datasets)";
    }
    String caption = "A row per dataset. The bars of each panel add up to all its graphs.";
    return Figure.grid(title, caption, SIZES.size(), charts).sized(Figure.WIDTH, 170);
  }
}
