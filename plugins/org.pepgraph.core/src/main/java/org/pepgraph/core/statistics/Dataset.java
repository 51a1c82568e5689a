package org.pepgraph.core.statistics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.graph.Components;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.isomorphism.CanonicalForm;
import org.pepgraph.core.isomorphism.CanonicalNumbering;
import org.pepgraph.core.isomorphism.Classification;
import org.pepgraph.core.monitor.Monitor;

/** A named graph at one minimum length. What is derived from it is computed once, when asked. */
public final class Dataset {
  private final Key key;
  private final PeptideGraph graph;
  private final double @Nullable [] ratios;
  private final List<String> withoutPeptides;

  // Nodes that run side by side share a dataset. At worst, both compute the same.
  private volatile @Nullable Components components;
  private volatile @Nullable List<GraphCounts> counts;
  private volatile @Nullable Classification classification;
  private @Nullable List<LengthCount> lengths;

  /**
   * Tells the graphs of one table apart.
   *
   * @param minLength null if no length filter was applied
   */
  public record Key(String name, @Nullable Integer minLength)
      implements Comparable<Key>, Serializable {

    /** By name, but "before" stands first, and comparisons stand last and by their reference. */
    @Override
    public int compareTo(Key other) {
      int order = Boolean.compare(other.name.equals("before"), name.equals("before"));
      order = order != 0 ? order : NaturalOrder.compare(reference(), other.reference());
      order = order != 0 ? order : NaturalOrder.compare(name, other.name);
      return order != 0 ? order : Integer.compare(lengthOrZero(), other.lengthOrZero());
    }

    public boolean isComparison() {
      return name.contains(Comparison.VERSUS);
    }

    private String reference() {
      int at = name.lastIndexOf(Comparison.VERSUS);
      return at < 0 ? "" : name.substring(at);
    }

    public int lengthOrZero() {
      return minLength == null ? 0 : minLength;
    }

    @Override
    public String toString() {
      return minLength == null ? name : name + ", length " + minLength + "+";
    }
  }

  /** The ratios, if any, are one per peptide node, NaN where it has none. */
  public Dataset(Key key, PeptideGraph graph, double @Nullable [] ratios) {
    this(key, graph, ratios, List.of());
  }

  /** A dataset that also has proteins without any peptide, which are in no graph. */
  public Dataset(
      Key key, PeptideGraph graph, double @Nullable [] ratios, List<String> withoutPeptides) {
    this.withoutPeptides = withoutPeptides;
    this.key = key;
    this.graph = graph;
    this.ratios = ratios == null || Arrays.stream(ratios).allMatch(Double::isNaN) ? null : ratios;
  }

  public Key key() {
    return key;
  }

  public PeptideGraph graph() {
    return graph;
  }

  /** Their accessions, ascending. */
  public List<String> proteinsWithoutPeptides() {
    return withoutPeptides;
  }

  /** Whether a component holds several accessions. */
  public boolean isAmbiguous(int component) {
    return counts().get(component).accessions() > 1;
  }

  public boolean hasRatios() {
    return ratios != null;
  }

  public @Nullable Double ratio(int peptideNode) {
    return ratios == null || Double.isNaN(ratios[peptideNode]) ? null : ratios[peptideNode];
  }

  public Components components() {
    if (components == null) {
      components = new Components(graph.structure());
    }
    return components;
  }

  /** The counts of each component. */
  public List<GraphCounts> counts() {
    if (counts == null) {
      counts = GraphCounts.of(graph, components());
    }
    return counts;
  }

  synchronized List<LengthCount> lengths() {
    if (lengths == null) {
      lengths = LengthCount.of(List.of(graph));
    }
    return lengths;
  }

  /** The canonical form of each component. */
  public List<CanonicalForm> forms(Monitor monitor) {
    if (classification == null) {
      classification = Classification.of(components(), monitor);
    }
    return classification.forms();
  }

  /** A component's nodes in canonical order. This does not classify the others. */
  public CanonicalNumbering numbering(int component, Monitor monitor) {
    return classification == null
        ? CanonicalNumbering.of(components().subgraph(component), monitor)
        : classification.numberings().get(component);
  }

  /** The accession by which a user finds a component. */
  public String firstAccession(int component) {
    return graph.firstAccession(components().proteinNodes().get(component, 0));
  }
}
