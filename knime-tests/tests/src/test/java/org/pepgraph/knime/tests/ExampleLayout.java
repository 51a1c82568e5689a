package org.pepgraph.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pepgraph.testing.Folders;

/**
 * How an example presents a test workflow. Its file has the workflow's name, a title, a text, and
 * then for each node, in the recipe's order, its label, column, row and caption.
 */
record ExampleLayout(Path workflow, String title, String text, List<Place> nodes) {
  static final Path FOLDER = Folders.project("knime-tests/examples");

  private static final int COLUMN = 195;
  private static final int ROW = 170;

  record Place(String label, int column, int row, String caption) {}

  static ExampleLayout read(String name) throws IOException {
    List<String> lines = Files.readAllLines(FOLDER.resolve(name + ".txt"));
    return new ExampleLayout(
        Folders.project("test-workflows/" + lines.get(0)),
        lines.get(1),
        lines.get(2),
        lines.stream()
            .skip(3)
            .map(line -> line.split(" ", 4))
            .map(w -> new Place(w[0], Integer.parseInt(w[1]), Integer.parseInt(w[2]), w[3]))
            .toList());
  }

  /** Builds the example in the open, empty workflow. */
  void build(Knime knime) throws IOException {
    String recipe = Files.readString(workflow.resolve("recipe.txt")).replaceAll("(?m)^#.*", "");
    // The released workflows keep a node that is now deprecated.
    Recipe.build(knime, recipe.replace(": PeptideTableReader", ": PeptideReader"));
    int columns = nodes.stream().mapToInt(Place::column).max().orElseThrow() + 1;
    knime.call("annotate", title, text, COLUMN * Math.max(4, columns) - 20);
    for (Place node : nodes) {
      knime.call("place", node.label, 90 + COLUMN * node.column, 180 + ROW * node.row);
      knime.call("caption", node.label, node.caption);
    }
    knime.call("routeWires", COLUMN);
  }

  /** What a node goes by once its caption has replaced its label. */
  String number(String label) {
    return "#" + (nodes.stream().map(Place::label).toList().indexOf(label) + 1);
  }
}
