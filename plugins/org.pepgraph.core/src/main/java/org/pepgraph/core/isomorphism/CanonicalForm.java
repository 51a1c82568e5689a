package org.pepgraph.core.isomorphism;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.monitor.Monitor;

/** A graph numbered so that two forms are equal exactly if their graphs are isomorphic. */
public final class CanonicalForm {
  private static final int ID_BYTES = 8;

  private static final Map<CanonicalForm, String> NAMES =
      Map.of(
          shape(1, new int[] {0}), "single",
          shape(2, new int[] {0}, new int[] {0, 1}), "N",
          shape(2, new int[] {0}, new int[] {0, 1}, new int[] {1}), "M",
          shape(3, new int[] {0, 1}, new int[] {1, 2}), "W");

  private final int proteinNodes;
  private final IntLists proteinsOfPeptide;
  private final int hash;
  private @Nullable String id;

  private CanonicalForm(int proteinNodes, IntLists proteinsOfPeptide) {
    this.proteinNodes = proteinNodes;
    this.proteinsOfPeptide = proteinsOfPeptide;
    this.hash = proteinsOfPeptide.hashCode();
  }

  public static CanonicalForm of(BipartiteGraph graph, Monitor monitor) {
    return of(graph, CanonicalNumbering.of(graph, monitor));
  }

  static CanonicalForm of(BipartiteGraph graph, CanonicalNumbering numbering) {
    int[] rank = ColouredGraph.inverse(numbering.proteinNodes());
    IntLists.Builder edges = new IntLists.Builder(graph.peptideNodes(), graph.edges());
    for (int peptide : numbering.peptideNodes()) {
      for (int i = 0; i < graph.proteinsOfPeptide().size(peptide); i++) {
        edges.add(rank[graph.proteinsOfPeptide().get(peptide, i)]);
      }
      edges.endSet();
    }
    return new CanonicalForm(graph.proteinNodes(), edges.build());
  }

  private static CanonicalForm shape(int proteinNodes, int[]... proteinsOfPeptide) {
    BipartiteGraph graph = new BipartiteGraph(proteinNodes, IntLists.of(proteinsOfPeptide));
    return of(graph, Monitor.warningsTo(warning -> {}));
  }

  public int proteinNodes() {
    return proteinNodes;
  }

  public int peptideNodes() {
    return proteinsOfPeptide.count();
  }

  public int edges() {
    return proteinsOfPeptide.total();
  }

  public BipartiteGraph graph() {
    return new BipartiteGraph(proteinNodes, proteinsOfPeptide);
  }

  /** The name of one of the four smallest shapes: single, N, M or W. */
  public Optional<String> name() {
    return Optional.ofNullable(NAMES.get(this));
  }

  /**
   * The same in every run, data set and version: the numbers of protein nodes, peptide nodes and
   * edges, and the start of the form's SHA-256, as in {@code G2.3.4-...}.
   */
  public String id() {
    if (id == null) {
      id = "G" + proteinNodes + "." + peptideNodes() + "." + edges() + "-" + digest();
    }
    return id;
  }

  private String digest() {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (peptideNodes() + edges()));
    for (int peptide = 0; peptide < peptideNodes(); peptide++) {
      bytes.putInt(proteinsOfPeptide.size(peptide));
      for (int i = 0; i < proteinsOfPeptide.size(peptide); i++) {
        bytes.putInt(proteinsOfPeptide.get(peptide, i));
      }
    }
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes.array());
      return HexFormat.of().formatHex(digest, 0, ID_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CanonicalForm form
        && proteinNodes == form.proteinNodes
        && proteinsOfPeptide.equals(form.proteinsOfPeptide);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return id();
  }
}
