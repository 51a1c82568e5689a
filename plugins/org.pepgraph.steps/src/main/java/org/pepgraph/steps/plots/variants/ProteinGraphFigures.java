package org.pepgraph.steps.plots.variants;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.variants.Feature;
import org.pepgraph.core.variants.ProteinGraph;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.Catalogue;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Key;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.figure.Symbol;

/**
 * Draws the graph of one form of a protein. Nodes stand in columns by the longest path to them, the
 * form's own in the top row, and the columns wrap into lines as text does.
 */
public final class ProteinGraphFigures {
  private static final int LINES_PER_FIGURE = 4;
  private static final int MAX_FIGURES = 250;
  private static final int NODE_SIZE = 20;
  private static final int ROW_HEIGHT = 30;
  private static final int TALLEST_LINE = 700;
  private static final int LETTER_WIDTH = 8;
  private static final int LINK_LENGTH = 42;
  private static final int LINE_WIDTH = Figure.WIDTH - 80;
  private static final int LETTERS_AT_EACH_END = 6;
  private static final int BEND = 24;

  private static final List<Key> LEGEND =
      List.of(
          Key.of("residues; a peptide can start at [ and end at ]", Symbol.BOX, Colours.LIGHT_GREY),
          Key.of("variant", Symbol.BOX, Colours.ORANGE),
          Key.of("cleavage site", Symbol.LINE, Colours.RED),
          Key.of("other link", Symbol.LINE, Colours.GREY));

  /** The columns from one to another, inclusive; the next line starts by repeating the last. */
  private record Line(int first, int last) {}

  private final List<ProteinGraph.Node> nodes;
  private final String protein;
  private final List<List<Integer>> columns = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final int[] columnOf;
  private final int[] rowOf;

  public ProteinGraphFigures(ProteinGraph graph, String protein) {
    this.nodes = graph.nodes();
    this.protein = protein;
    this.columnOf = new int[nodes.size()];
    this.rowOf = new int[nodes.size()];
    List<BitSet> takenRows = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      ProteinGraph.Node node = nodes.get(i);
      if (node.form().id().equals(protein)) {
        if (columnOf[i] == columns.size()) {
          columns.add(new ArrayList<>());
          takenRows.add(new BitSet());
        }
        columns.get(columnOf[i]).add(i);
        rowOf[i] = takenRows.get(columnOf[i]).nextClearBit(node.edit() == null ? 0 : 1);
        takenRows.get(columnOf[i]).set(rowOf[i]);
        for (ProteinGraph.Link link : node.links()) {
          columnOf[link.target()] = Math.max(columnOf[link.target()], columnOf[i] + 1);
        }
      }
    }
    wrap();
  }

  private void wrap() {
    int first = 0;
    int used = 0;
    for (int column = 0; column < columns.size(); column++) {
      used += width(column);
      if (used > LINE_WIDTH) {
        lines.add(new Line(first, column - 1));
        first = column - 1;
        used = width(first) + width(column);
      }
    }
    if (!columns.isEmpty()) {
      lines.add(new Line(first, columns.size() - 1));
    }
  }

  private int width(int column) {
    int letters =
        columns.get(column).stream().mapToInt(i -> label(nodes.get(i)).length()).max().orElse(0);
    return letters * LETTER_WIDTH + LINK_LENGTH;
  }

  private static String label(ProteinGraph.Node node) {
    String residues = node.residues();
    if (residues.length() > 2 * LETTERS_AT_EACH_END + 1) {
      residues =
          residues.substring(0, LETTERS_AT_EACH_END)
              + "…"
              + residues.substring(residues.length() - LETTERS_AT_EACH_END);
    }
    return (node.start() == null ? "" : "[") + residues + (node.end() == null ? "" : "]");
  }

  private IntStream members(Line line) {
    return columns.subList(line.first(), line.last() + 1).stream()
        .flatMap(List::stream)
        .mapToInt(i -> i);
  }

  private int lastResidue(Line line) {
    return members(line)
        .filter(i -> nodes.get(i).edit() == null)
        .map(i -> nodes.get(i).to())
        .max()
        .orElse(0);
  }

  private String stretch(Line line) {
    int from = members(line).map(i -> nodes.get(i).from()).min().orElseThrow();
    return "Residues " + from + " to " + Math.max(from, lastResidue(line));
  }

  /** The lines from the one that holds a residue on, as many as fit a figure. */
  public Figure from(int position) {
    for (int line = 0; line < lines.size(); line++) {
      if (lastResidue(lines.get(line)) >= position) {
        return figure(line);
      }
    }
    return Figure.empty(protein, protein + " has no residue " + position + ".");
  }

  public List<Section> sections() {
    List<Catalogue.Entry> stretches = new ArrayList<>();
    int shown = Math.min(lines.size(), MAX_FIGURES * LINES_PER_FIGURE);
    for (int first = 0; first < shown; first += LINES_PER_FIGURE) {
      List<Line> part = linesFrom(first);
      Line all = new Line(part.get(0).first(), part.get(part.size() - 1).last());
      List<String> features =
          members(all).boxed().flatMap(i -> features(nodes.get(i))).distinct().toList();
      stretches.add(new Catalogue.Entry(stretch(all), features, List.of(figure(first))));
    }
    List<Block> blocks = new ArrayList<>(List.of(new Catalogue("Stretch", stretches)));
    if (shown < lines.size()) {
      blocks.add(new Paragraph("The view ends here; the image can start at any residue."));
    }
    return List.of(new Section("Protein graph", blocks));
  }

  private List<Line> linesFrom(int first) {
    return lines.subList(first, Math.min(lines.size(), first + LINES_PER_FIGURE));
  }

  private Figure figure(int first) {
    List<Line> part = linesFrom(first);
    int rows = 1 + part.stream().flatMapToInt(this::members).map(i -> rowOf[i]).max().orElse(0);
    return Figure.grid(
            "Protein graph of " + protein,
            "Each line repeats the last nodes of the line before.",
            1,
            part.stream().map(line -> drawing(line, rows)).toList())
        .sized(Figure.WIDTH, Math.min(TALLEST_LINE, rows * ROW_HEIGHT + 2 * NODE_SIZE));
  }

  private Drawing drawing(Line line, int rows) {
    List<Drawing.Node> drawn = new ArrayList<>();
    Map<Integer, Integer> places = new LinkedHashMap<>();
    int left = 0;
    for (int column = line.first(); column <= line.last(); column++) {
      double x = (left + width(column) / 2.0) / LINE_WIDTH;
      left += width(column);
      for (int i : columns.get(column)) {
        places.put(i, drawn.size());
        // One row stays free at the top, for the arcs.
        drawn.add(box(nodes.get(i), x, (rowOf[i] + 1.0) / rows));
      }
    }
    List<Drawing.Link> links = new ArrayList<>();
    int beyond = 0;
    for (Map.Entry<Integer, Integer> place : places.entrySet()) {
      int source = place.getKey();
      for (ProteinGraph.Link link : nodes.get(source).links()) {
        Integer target = places.get(link.target());
        if (target != null) {
          boolean skips = columnOf[link.target()] > columnOf[source] + 1;
          String colour = link.site() ? Colours.RED : Colours.GREY;
          double bend = !skips ? 0 : rowOf[source] + rowOf[link.target()] == 0 ? BEND : -BEND / 2.0;
          links.add(Drawing.Link.arrow(place.getValue(), target, colour, bend, ""));
        } else if (columnOf[source] < line.last()) {
          beyond++;
        }
      }
    }
    String note = beyond == 0 ? "" : "Links that lead past this line and are not drawn: " + beyond;
    return new Drawing(stretch(line), note, NODE_SIZE, drawn, links, LEGEND);
  }

  private static Drawing.Node box(ProteinGraph.Node node, double x, double y) {
    Stream<String> place = Stream.of(node.from() + " to " + node.to() + ": " + node.residues());
    return Drawing.Node.at(
            x, y, Symbol.BOX, node.edit() == null ? Colours.LIGHT_GREY : Colours.ORANGE)
        .labelled(label(node), Drawing.Side.INSIDE)
        .withTip(Stream.concat(place, features(node)).collect(Collectors.joining("\n")));
  }

  /** The edit that wrote a node, and what lets peptides start and end there. */
  private static Stream<String> features(ProteinGraph.Node node) {
    Stream<Feature> causes =
        Stream.concat(Stream.ofNullable(node.start()), Stream.ofNullable(node.end()))
            .flatMap(cause -> cause.features().stream());
    return Stream.concat(Stream.ofNullable(node.edit()), causes).map(Feature::label).distinct();
  }
}
