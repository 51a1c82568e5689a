package org.pepgraph.core.statistics;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One bar, or one piece of a stacked bar, in the paper's figures.
 *
 * @param group what is divided up
 */
public record Share(String group, String category, int count, int total) {
  private static final int OPEN_BIN = 10;

  /** The four panels of Fig 3, with A to D as the groups. */
  public static List<Share> panels(Summary summary) {
    GraphCounts total = summary.total();
    int graphs = summary.graphs();
    int single = summary.singleProteinGraphs();
    int lacking = summary.lackingUnique();
    return List.of(
        new Share("A", "one protein node", single, graphs),
        new Share("A", "several protein nodes", graphs - single, graphs),
        new Share("B", "all protein nodes have a unique peptide", graphs - lacking, graphs),
        new Share("B", "a protein node lacks a unique peptide", lacking, graphs),
        new Share("C", "unique", total.uniquePeptideNodes(), total.peptideNodes()),
        new Share("C", "shared", total.sharedPeptideNodes(), total.peptideNodes()),
        new Share("D", "only unique peptides", total.onlyUnique(), total.proteinNodes()),
        new Share("D", "unique and shared peptides", total.both(), total.proteinNodes()),
        new Share("D", "only shared peptides", total.onlyShared(), total.proteinNodes()));
  }

  /** The four distributions of S2 Fig: graphs by their number of nodes of one kind. */
  public static List<Share> distributions(List<GraphCounts> graphs) {
    return Stream.of(
            histogram("protein_nodes", 1, graphs, GraphCounts::proteinNodes),
            histogram("peptide_nodes", 1, graphs, GraphCounts::peptideNodes),
            histogram("unique_peptide_nodes", 0, graphs, GraphCounts::uniquePeptideNodes),
            histogram("shared_peptide_nodes", 0, graphs, GraphCounts::sharedPeptideNodes))
        .flatMap(bars -> bars)
        .toList();
  }

  /** Components by their accessions, 1 to 10 and more, as net4pg counts them. */
  static List<Share> componentSizes(List<GraphCounts> graphs, int proteinsWithoutPeptides) {
    int[] bins = new int[OPEN_BIN + 2];
    bins[1] = proteinsWithoutPeptides;
    graphs.forEach(graph -> bins[Math.min(OPEN_BIN + 1, graph.accessions())]++);
    int total = graphs.size() + proteinsWithoutPeptides;
    return IntStream.range(1, bins.length)
        .mapToObj(
            bin ->
                new Share(
                    "protein_accessions",
                    bin > OPEN_BIN ? ">" + OPEN_BIN : "" + bin,
                    bins[bin],
                    total))
        .toList();
  }

  private static Stream<Share> histogram(
      String group, int least, List<GraphCounts> graphs, ToIntFunction<GraphCounts> size) {
    int[] bins = new int[OPEN_BIN + 1];
    graphs.forEach(graph -> bins[Math.min(OPEN_BIN, size.applyAsInt(graph))]++);
    return IntStream.rangeClosed(least, OPEN_BIN)
        .mapToObj(
            bin -> new Share(group, bin + (bin == OPEN_BIN ? "+" : ""), bins[bin], graphs.size()));
  }
}
