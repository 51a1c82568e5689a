package org.pepgraph.steps.plots.ambiguity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pepgraph.steps.figure.Atlas;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;

/** Finds and draws the components of one dataset in an atlas. */
public final class AtlasReader {
  /**
   * A component, numbered from 0.
   *
   * @param protein the protein node that a search found, or -1; {@code accession} likewise
   */
  public record Find(int component, int protein, int accession) {}

  private final Atlas atlas;
  private final Atlas.Graphs graphs;

  /** Where each component starts among the nodes, and among the names. */
  private final IntArrayList starts = new IntArrayList();

  private final IntArrayList firstNames = new IntArrayList();
  private final List<Find> members = new ArrayList<>();

  public AtlasReader(Atlas atlas, int dataset) {
    this.atlas = atlas;
    graphs = atlas.datasets().get(dataset);
    int[] nodes = graphs.nodes();
    int names = 0;
    int at = 0;
    while (at < nodes.length) {
      starts.add(at);
      firstNames.add(names);
      int proteins = nodes[at++];
      int peptides = nodes[at++];
      for (int protein = 0; protein < proteins; protein++) {
        for (int left = nodes[at++]; left > 0; left--) {
          members.add(new Find(starts.size() - 1, protein, nodes[at++]));
        }
      }
      for (int peptide = 0; peptide < peptides; peptide++) {
        names += nodes[at + 1];
        at += 4 + nodes[at + 3];
      }
    }
  }

  /** The accessions that hold a text in any case, best first; for no text, all components. */
  public List<Find> find(String query) {
    if (query.isEmpty()) {
      return IntStream.range(0, starts.size()).mapToObj(i -> new Find(i, -1, -1)).toList();
    }
    String wanted = query.toLowerCase(Locale.ROOT);
    return members.stream()
        .filter(find -> accession(find).toLowerCase(Locale.ROOT).contains(wanted))
        .sorted(
            Comparator.comparing((Find find) -> !accession(find).equals(query))
                .thenComparing(find -> !isNamed(accession(find), query))
                .thenComparing(this::accession))
        .toList();
  }

  /** Whether a text is the whole accession, or a field of it as in {@code sp|P02769|ALBU_BOVIN}. */
  public static boolean isNamed(String accession, String text) {
    return ("|" + accession + "|")
        .toLowerCase(Locale.ROOT)
        .contains("|" + text.toLowerCase(Locale.ROOT) + "|");
  }

  private String accession(Find find) {
    return atlas.accessions().get(find.accession);
  }

  public String name(Find find) {
    int at = starts.getInt(find.component);
    return find.protein >= 0
        ? accession(find)
        : (find.component + 1) + ": " + Labels.count(graphs.nodes()[at], "protein node");
  }

  public Figure figure(Find find) {
    return new ComponentFigure(atlas, component(find.component), find).figure(graphs.name());
  }

  private Component component(int number) {
    int[] nodes = graphs.nodes();
    int at = starts.getInt(number);
    int name = firstNames.getInt(number);
    int proteinCount = nodes[at++];
    int peptideCount = nodes[at++];
    List<int[]> proteins = new ArrayList<>();
    while (proteins.size() < proteinCount) {
      proteins.add(Arrays.copyOfRange(nodes, at + 1, at + 1 + nodes[at]));
      at += 1 + nodes[at];
    }
    List<Component.Peptide> peptides = new ArrayList<>();
    while (peptides.size() < peptideCount) {
      int zigzag = nodes[at + 2] - 1;
      peptides.add(
          new Component.Peptide(
              nodes[at],
              graphs.peptides().subList(name, name + nodes[at + 1]),
              zigzag < 0 ? Double.NaN : (zigzag >> 1 ^ -(zigzag & 1)) / 1000.0,
              Arrays.copyOfRange(nodes, at + 4, at + 4 + nodes[at + 3])));
      name += nodes[at + 1];
      at += 4 + nodes[at + 3];
    }
    return new Component(proteins, peptides);
  }
}
