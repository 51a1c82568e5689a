package org.pepgraph.core.variants;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The digested protein graph of Lux et al. (ProtGraph): a directed acyclic graph in which each path
 * from a node that may start a peptide to one that may end it spells a peptide. Every form of the
 * entry has nodes of its own, and an unbranched chain of residues is one node.
 *
 * @param nodes in topological order
 */
public record ProteinGraph(UniProtEntry entry, List<Node> nodes) {
  /**
   * A run of residues that no peptide starts or ends within.
   *
   * @param from the position in the form of its first residue; a residue that an edit wrote has a
   *     position among those that it replaces
   * @param edit the edit that wrote it, or null if it is the form's own
   * @param start what it takes to start a peptide here, its own edit included; null if none can
   * @param end what it takes to end a peptide here; null if none can
   * @param twin where the site before a residue depends on which residue follows it, the residue is
   *     two neighbouring nodes, one for each case, and this is the other one; else -1
   * @param links often the very same list as other nodes have, so work on it can be shared
   */
  public record Node(
      Form form,
      String residues,
      int from,
      int to,
      @Nullable Feature edit,
      @Nullable Cause start,
      @Nullable Cause end,
      int twin,
      List<Link> links) {}

  /**
   * A link to a later node.
   *
   * @param site whether the enzymes cut it
   * @param cause the deletions that it stands for, and the edit that it enters
   */
  public record Link(int target, boolean site, Cause cause) {
    int missedCleavages() {
      return site ? 1 : 0;
    }
  }

  public static ProteinGraph of(UniProtEntry entry, LinkRule rule) {
    GraphSize size = new GraphSize(entry.accession());
    List<Node> nodes = new ArrayList<>();
    new Linker(new Pieces(Form.canonical(entry), entry.features(), rule, size), rule, size)
        .addTo(nodes);
    for (UniProtEntry.Isoform isoform : entry.isoforms()) {
      Form form = Form.of(isoform, entry.sequence());
      new Linker(new Pieces(form, entry.features(), rule, size), rule, size).addTo(nodes);
    }
    return new ProteinGraph(entry, Collections.unmodifiableList(nodes));
  }
}
