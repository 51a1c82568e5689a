package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.core.statistics.Summary;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Listing;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;

/** The sections that say how ambiguous some datasets are. */
public final class AmbiguityReport {
  public static final String TITLE = "Protein ambiguity";

  /** About the bytes that graphs may take, which keeps the file below 10 MB. */
  private static final long GRAPH_BYTES = 4_500_000;

  /** Naming a peptide in each node of a whole proteome would double the time of the report. */
  private static final int PEPTIDE_NAMES = 60_000;

  private static final int DESCRIBED = 6;

  private static final List<String> HEADER =
      List.of(
          "Dataset",
          "Accessions",
          "Protein nodes",
          "Without a unique peptide",
          "Peptides",
          "Peptide nodes",
          "Graphs",
          "Classes",
          "Protein nodes in the largest graph");

  private AmbiguityReport() {}

  public static List<Section> sections(List<Census> censuses, Marks marks, Monitor monitor) {
    List<Block> uniqueness = new ArrayList<>(List.of(ShareFigures.uniqueness(censuses)));
    if (Datasets.main(censuses).size() < censuses.size()) {
      uniqueness.add(ShareFigures.proteinNodes(censuses));
    }
    List<Block> sizes = new ArrayList<>(List.of(ShareFigures.sizes(censuses)));
    if (!LengthFigures.withSequences(censuses).isEmpty()) {
      sizes.add(LengthFigures.peptides(censuses));
    }
    if (LengthFigures.hasSeveralMinimums(censuses)) {
      sizes.add(LengthFigures.minimums(censuses));
    }
    return List.of(
        new Section("Summary", summary(censuses)),
        new Section("Uniqueness", uniqueness),
        new Section("Sizes and lengths", sizes),
        Section.of("Classes", Gallery.catalogue(censuses)),
        new Section("Find a protein", search(censuses, marks, monitor)));
  }

  private static List<Block> summary(List<Census> censuses) {
    if (Datasets.areEmpty(censuses)) {
      return List.of(new Paragraph("There are no graphs: no peptide belongs to a protein."));
    }
    List<Block> blocks = new ArrayList<>();
    Map<String, Optional<Integer>> recommended = Census.recommendedLengths(censuses);
    for (List<Census> lengths : Datasets.byName(censuses).values()) {
      Optional<Integer> best =
          recommended.getOrDefault(lengths.get(0).key().name(), Optional.empty());
      Census census =
          lengths.stream()
              .filter(one -> best.equals(Optional.of(one.key().lengthOrZero())))
              .findAny()
              .orElse(lengths.get(lengths.size() - 1));
      if (blocks.size() < DESCRIBED) {
        String advice = best.map(n -> " The recommended minimum length is " + n + ".").orElse("");
        blocks.add(new Paragraph(sentences(census) + advice));
      }
    }
    blocks.add(
        new Paragraph(
            "A protein node is a group of accessions that no peptide tells apart. Protein nodes"
                + " that share peptides form one graph. Most methods can neither infer nor quantify"
                + " a protein node without a unique peptide (Schork et al. 2022)."));
    blocks.add(
        new Listing(
            HEADER, Datasets.mainFirst(censuses).stream().map(AmbiguityReport::row).toList()));
    return blocks;
  }

  private static String sentences(Census census) {
    Summary summary = census.summary();
    Integer length = census.key().minLength();
    int members = census.datasets().size();
    String where =
        (members > 1
                ? "Summed over the " + members + " pooled datasets"
                : "In the dataset “" + census.key().name() + "”")
            + (length == null
                ? ""
                : ", with peptides of at least " + Labels.count(length, "residue"));
    int nodes = summary.total().proteinNodes();
    if (nodes == 0) {
      return where + ", there are no graphs.";
    }
    int lacking = summary.total().onlyShared();
    int largest = summary.largest().proteinNodes();
    return where
        + (", " + Labels.count(lacking) + " of " + Labels.count(nodes, "protein node"))
        + (" (" + Labels.percent(lacking, nodes) + (lacking == 1 ? ") has" : ") have"))
        + (" no unique peptide. The largest of " + Labels.count(summary.graphs(), "graph"))
        + (" holds " + Labels.count(largest, "protein node"))
        + (members > 1 ? ", and " : " (" + Labels.percent(largest, nodes) + "), and ")
        + Labels.percent(summary.singleProteinGraphs(), summary.graphs())
        + " of the graphs hold only one.";
  }

  private static List<String> row(Census census) {
    Summary summary = census.summary();
    GraphCounts total = summary.total();
    List<String> cells = new ArrayList<>(List.of(census.key().toString()));
    for (long count :
        new long[] {
          total.accessions(),
          total.proteinNodes(),
          total.onlyShared(),
          total.peptides(),
          total.peptideNodes(),
          summary.graphs(),
          summary.classes(),
          summary.largest().proteinNodes()
        }) {
      cells.add(Labels.count(count));
    }
    return cells;
  }

  private static List<Block> search(List<Census> censuses, Marks marks, Monitor monitor) {
    List<Dataset> kept = new ArrayList<>();
    List<String> omitted = new ArrayList<>();
    long bytes = 0;
    int known = 0;
    for (Census census : censuses) {
      Dataset dataset = census.datasets().get(0);
      if (!dataset.key().equals(census.key())) {
        continue;
      }
      GraphCounts total = census.summary().total();
      long more =
          8L * Math.max(0, total.accessions() - known)
              + 4L * total.accessions()
              + (dataset.hasRatios() ? 5L : 2L) * total.peptideNodes()
              + total.edges();
      if (bytes + more <= GRAPH_BYTES) {
        bytes += more;
        known = Math.max(known, total.accessions());
        kept.add(dataset);
      } else {
        omitted.add(census.key().toString());
      }
    }
    List<Block> blocks = new ArrayList<>();
    if (!omitted.isEmpty()) {
      blocks.add(
          new Paragraph(
              "To keep this file small, the search leaves out "
                  + String.join("; ", omitted)
                  + ". The Component Viewer in KNIME draws their graphs."));
    }
    blocks.add(AtlasPacker.pack(kept, marks, "", PEPTIDE_NAMES, monitor));
    return blocks;
  }
}
