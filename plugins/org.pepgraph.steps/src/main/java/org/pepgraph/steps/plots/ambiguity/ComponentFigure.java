package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pepgraph.steps.figure.Atlas;
import org.pepgraph.steps.figure.ColourScale;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Drawing;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Key;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Symbol;

/** One component with its labels, or one protein's neighbourhood in a large component. */
final class ComponentFigure {
  private static final int LABEL_LENGTH = 24;
  private static final int TIP_LINES = 12;
  private static final int ROOM = 900;
  private static final int CHARACTER = 8;
  private static final Key CONTAMINANT = Key.of("contaminant", Symbol.CIRCLE, Colours.YELLOW);

  private final Atlas atlas;
  private final Component component;
  private final int number;
  private final int centre;
  private final int accession;
  private final Component.Excerpt excerpt;
  private final Set<Key> keys = new LinkedHashSet<>();

  ComponentFigure(Atlas atlas, Component component, AtlasReader.Find find) {
    this.atlas = atlas;
    this.component = component;
    number = find.component() + 1;
    boolean whole = component.isReadable();
    centre = whole || find.protein() >= 0 ? find.protein() : component.hub();
    accession = centre == find.protein() ? find.accession() : component.proteins().get(centre)[0];
    excerpt = whole ? component.whole() : component.around(centre);
  }

  Figure figure(String dataset) {
    List<String> above = excerpt.proteins().stream().map(this::label).toList();
    List<String> below = excerpt.peptides().stream().map(ComponentFigure::label).toList();
    List<Drawing.Node> nodes = new ArrayList<>();
    Drawing.Side side = areLevel(above) ? Drawing.Side.ABOVE : Drawing.Side.RISING;
    for (int protein : excerpt.proteins()) {
      nodes.add(protein(protein).labelled(label(protein), side));
    }
    double limit = 0;
    for (Component.Peptide peptide : excerpt.peptides()) {
      double size = Math.ceil(Math.abs(peptide.log2Ratio()));
      limit = Double.isNaN(size) ? limit : Math.max(limit, Math.max(1, size));
    }
    ColourScale scale = ColourScale.diverging("log2 ratio", limit);
    side = areLevel(below) ? Drawing.Side.BELOW : Drawing.Side.HANGING;
    List<Drawing.Link> links = new ArrayList<>();
    for (Component.Peptide peptide : excerpt.peptides()) {
      for (int i = 0; i < above.size(); i++) {
        if (peptide.touches(excerpt.proteins().get(i))) {
          links.add(Drawing.Link.between(i, nodes.size()));
        }
      }
      nodes.add(peptide(peptide, scale).labelled(label(peptide), side));
    }
    List<Key> legend = new ArrayList<>(keys);
    legend.sort(
        Comparator.comparing(Key::symbol).thenComparing(key -> !key.equals(Bipartite.PROTEIN)));
    legend.addAll(limit > 0 ? scale.legend() : List.of());
    double size = Math.min(24, 0.8 * ROOM / Math.max(above.size(), below.size()));
    String name = centre < 0 ? "" : Labels.shortened(atlas.accessions().get(accession), 40);
    String note = Bipartite.size(component.proteins().size(), component.peptides().size());
    if (!excerpt.extent().isEmpty()) {
      note += ": too large to draw. This is one protein node with " + excerpt.extent() + ".";
    }
    return Figure.of(
            (centre < 0 ? "Component " : name + " in component ") + number + " (" + dataset + ")",
            "A label names one member of its node; +n counts the others.",
            new Drawing("", note, size, nodes, links, legend))
        .sized(Figure.WIDTH, 200 + height(above) + height(below));
  }

  private static int width(List<String> labels) {
    return CHARACTER * labels.stream().mapToInt(String::length).max().orElse(0);
  }

  private static boolean areLevel(List<String> labels) {
    return labels.size() * (width(labels) + CHARACTER) <= ROOM;
  }

  private static int height(List<String> labels) {
    return areLevel(labels) ? 14 : width(labels);
  }

  private String label(int protein) {
    int[] members = component.proteins().get(protein);
    return label(
        atlas.accessions().get(protein == centre ? accession : members[0]), members.length);
  }

  private static String label(Component.Peptide peptide) {
    return peptide.names().isEmpty()
        ? Labels.count(peptide.count(), "peptide")
        : label(peptide.names().get(0), peptide.count());
  }

  private static String label(String name, int members) {
    return Labels.shortened(name, LABEL_LENGTH) + (members > 1 ? " +" + (members - 1) : "");
  }

  private Drawing.Node protein(int protein) {
    int[] members = component.proteins().get(protein);
    List<String> lines = new ArrayList<>();
    Key fill = Bipartite.PROTEIN;
    Key border = protein == centre ? outline("chosen protein", Colours.BLACK) : null;
    for (int member : members) {
      String line = atlas.accessions().get(member);
      if (Arrays.binarySearch(atlas.contaminants(), member) >= 0) {
        fill = CONTAMINANT;
        line += " (contaminant)";
      }
      if (Arrays.binarySearch(atlas.marked(), member) >= 0) {
        border = outline(atlas.mark(), Colours.RED);
        line += " (" + atlas.mark() + ")";
      }
      lines.add(line);
    }
    keys.add(fill);
    Drawing.Node node = Bipartite.protein(fill.colour()).withTip(tip(lines, members.length));
    if (border == null) {
      return node;
    }
    keys.add(border);
    return node.outlined(border.outline());
  }

  private static Key outline(String label, String colour) {
    return new Key(label, Symbol.CIRCLE, Colours.WHITE, colour);
  }

  private Drawing.Node peptide(Component.Peptide peptide, ColourScale scale) {
    int degree = peptide.proteins().length;
    Key kind = degree == 1 ? Bipartite.UNIQUE : Bipartite.SHARED;
    String tip =
        Labels.count(peptide.count(), "peptide") + " of " + Labels.count(degree, "protein node");
    String colour = kind.colour();
    if (scale.max() > 0) {
      colour = scale.colour(peptide.log2Ratio());
      kind = Key.of(kind.label(), kind.symbol(), Colours.WHITE);
      if (Double.isNaN(peptide.log2Ratio())) {
        keys.add(Key.of("no ratio", Symbol.BOX, colour));
      } else {
        tip += "\nlog2 ratio " + Labels.number(peptide.log2Ratio());
      }
    }
    keys.add(kind);
    tip += peptide.names().isEmpty() ? "" : "\n" + tip(peptide.names(), peptide.count());
    return Bipartite.peptide(kind, colour).withTip(tip);
  }

  private static String tip(List<String> names, int all) {
    int shown = Math.min(names.size(), TIP_LINES);
    return String.join("\n", names.subList(0, shown))
        + (all > shown ? "\nand " + Labels.count(all - shown) + " more" : "");
  }
}
