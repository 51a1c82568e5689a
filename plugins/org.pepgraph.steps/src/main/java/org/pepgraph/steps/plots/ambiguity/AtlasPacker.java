package org.pepgraph.steps.plots.ambiguity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.isomorphism.CanonicalNumbering;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.figure.Atlas;

/** Packs datasets into an {@link Atlas}, naming as many of their peptides as its size allows. */
public final class AtlasPacker {
  /** A tooltip has room for no more. */
  private static final int MAX_NAMED = 8;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> accessions = new ArrayList<>();
  private final Monitor monitor;

  private AtlasPacker(Monitor monitor) {
    this.monitor = monitor;
  }

  /**
   * Packs the datasets in the given order.
   *
   * @param names how many peptides may be named in all
   */
  public static Atlas pack(
      List<Dataset> datasets, Marks marks, String query, int names, Monitor monitor) {
    AtlasPacker packer = new AtlasPacker(monitor);
    long nodes = 0;
    for (Dataset dataset : datasets) {
      nodes += dataset.graph().structure().peptideNodes();
    }
    int perNode = (int) Math.max(1, Math.min(MAX_NAMED, names / Math.max(1, nodes)));
    int left = names;
    List<Atlas.Graphs> packed = new ArrayList<>();
    for (Dataset dataset : datasets) {
      monitor.advance("Packing graphs for drawing", (double) packed.size() / datasets.size());
      boolean fits = dataset.graph().structure().peptideNodes() <= left;
      Atlas.Graphs graphs = packer.new Packing(dataset, fits ? perNode : 0).graphs();
      left -= graphs.peptides().size();
      packed.add(graphs);
    }
    return new Atlas(
        packer.accessions,
        packer.indices(marks.contaminants()),
        packer.indices(marks.marked()),
        marks.label(),
        query,
        packed);
  }

  private int[] indices(Set<String> some) {
    IntArrayList indices = new IntArrayList();
    for (int i = 0; i < accessions.size() && !some.isEmpty(); i++) {
      if (some.contains(accessions.get(i))) {
        indices.add(i);
      }
    }
    return indices.toIntArray();
  }

  private int number(String accession) {
    Integer known = numbers.putIfAbsent(accession, accessions.size());
    if (known != null) {
      return known;
    }
    accessions.add(accession);
    return accessions.size() - 1;
  }

  private final class Packing {
    private final Dataset dataset;
    private final PeptideGraph graph;
    private final int perNode;
    private final int[] shortest;
    private final int[] place;
    private final IntArrayList nodes = new IntArrayList();
    private final List<String> names = new ArrayList<>();

    Packing(Dataset dataset, int perNode) {
      this.dataset = dataset;
      this.perNode = perNode;
      graph = dataset.graph();
      shortest = graph.shortestPeptides(perNode);
      place = new int[graph.structure().proteinNodes()];
    }

    Atlas.Graphs graphs() {
      for (int component = 0; component < dataset.components().count(); component++) {
        add(component);
      }
      return new Atlas.Graphs(dataset.key().toString(), nodes.toIntArray(), names);
    }

    private void add(int component) {
      Components components = dataset.components();
      int[] proteins = components.proteinNodes().toArray(component);
      int[] peptides = components.peptideNodes().toArray(component);
      long edges = dataset.counts().get(component).edges();
      if (proteins.length > 1 && Bipartite.isReadable(proteins.length, peptides.length, edges)) {
        // This order is what makes isomorphic graphs look the same.
        CanonicalNumbering order = dataset.numbering(component, monitor);
        proteins = arranged(proteins, order.proteinNodes());
        peptides = arranged(peptides, order.peptideNodes());
      }
      nodes.add(proteins.length);
      nodes.add(peptides.length);
      for (int i = 0; i < proteins.length; i++) {
        place[proteins[i]] = i;
        addProtein(proteins[i]);
      }
      for (int peptide : peptides) {
        addPeptide(peptide);
      }
    }

    private static int[] arranged(int[] nodes, int[] order) {
      int[] arranged = new int[nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        arranged[i] = nodes[order[i]];
      }
      return arranged;
    }

    private void addProtein(int node) {
      nodes.add(graph.accessionCount(node));
      if (graph.accessionCount(node) == 1) {
        nodes.add(number(graph.firstAccession(node)));
      } else {
        for (String accession : graph.accessions(node)) {
          nodes.add(number(accession));
        }
      }
    }

    private void addPeptide(int node) {
      int named = Math.min(perNode, graph.peptideCount(node));
      for (int i = 0; i < named; i++) {
        names.add(graph.peptides().name(shortest[node * perNode + i]));
      }
      nodes.add(graph.peptideCount(node));
      nodes.add(named);
      Double ratio = dataset.ratio(node);
      if (ratio != null && ratio > 0 && Double.isFinite(ratio)) {
        int thousandths = (int) Math.round(1000 * StrictMath.log(ratio) / StrictMath.log(2));
        nodes.add(1 + (thousandths << 1 ^ thousandths >> 31));
      } else {
        nodes.add(0);
      }
      IntLists proteins = graph.structure().proteinsOfPeptide();
      nodes.add(proteins.size(node));
      for (int i = 0; i < proteins.size(node); i++) {
        nodes.add(place[proteins.get(node, i)]);
      }
    }
  }
}
