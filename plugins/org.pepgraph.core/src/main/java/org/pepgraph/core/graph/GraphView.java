package org.pepgraph.core.graph;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * A graph or, through {@link Components#subgraph}, a component as a read-only JGraphT graph,
 * without a copy. The vertices are the protein nodes by their numbers, followed by the peptide
 * nodes.
 */
public final class GraphView extends AbstractGraph<Integer, GraphView.Edge> {
  /** An edge between two vertices. */
  public record Edge(int protein, int peptide) {}

  private final BipartiteGraph graph;
  private final int proteins;
  private final int vertices;

  public GraphView(BipartiteGraph graph) {
    this.graph = graph;
    proteins = graph.proteinNodes();
    vertices = proteins + graph.peptideNodes();
  }

  @Override
  public Set<Integer> vertexSet() {
    return set(vertices, () -> IntStream.range(0, vertices).iterator());
  }

  @Override
  public Set<Edge> edgeSet() {
    return set(
        graph.edges(), () -> IntStream.range(0, proteins).boxed().flatMap(this::edges).iterator());
  }

  @Override
  public Set<Edge> edgesOf(Integer vertex) {
    return set(degreeOf(vertex), () -> edges(vertex).iterator());
  }

  private Stream<Edge> edges(int vertex) {
    return vertex < proteins
        ? graph.peptidesOfProtein().stream(vertex).mapToObj(p -> new Edge(vertex, proteins + p))
        : graph.proteinsOfPeptide().stream(vertex - proteins).mapToObj(p -> new Edge(p, vertex));
  }

  private static <T> Set<T> set(int size, Supplier<Iterator<T>> members) {
    return new AbstractSet<>() {
      @Override
      public Iterator<T> iterator() {
        return members.get();
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public int degreeOf(Integer vertex) {
    assertVertexExist(vertex);
    return vertex < proteins
        ? graph.peptidesOfProtein().size(vertex)
        : graph.proteinsOfPeptide().size(vertex - proteins);
  }

  @Override
  public boolean containsVertex(@Nullable Integer vertex) {
    return vertex != null && vertex >= 0 && vertex < vertices;
  }

  @Override
  public boolean containsEdge(@Nullable Edge edge) {
    return edge != null
        && edge.peptide >= proteins
        && edge.peptide < vertices
        && graph.proteinsOfPeptide().stream(edge.peptide - proteins)
            .anyMatch(p -> p == edge.protein);
  }

  @Override
  public @Nullable Edge getEdge(Integer one, Integer other) {
    Edge edge = new Edge(Math.min(one, other), Math.max(one, other));
    return containsEdge(edge) ? edge : null;
  }

  @Override
  public @Nullable Set<Edge> getAllEdges(Integer one, Integer other) {
    if (!containsVertex(one) || !containsVertex(other)) {
      return null;
    }
    Edge edge = getEdge(one, other);
    return edge == null ? Set.of() : Set.of(edge);
  }

  @Override
  public Integer getEdgeSource(Edge edge) {
    return edge.protein;
  }

  @Override
  public Integer getEdgeTarget(Edge edge) {
    return edge.peptide;
  }

  @Override
  public double getEdgeWeight(Edge edge) {
    return DEFAULT_EDGE_WEIGHT;
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.simple().asUnmodifiable();
  }

  @Override
  public int inDegreeOf(Integer vertex) {
    return degreeOf(vertex);
  }

  @Override
  public int outDegreeOf(Integer vertex) {
    return degreeOf(vertex);
  }

  @Override
  public Set<Edge> incomingEdgesOf(Integer vertex) {
    return edgesOf(vertex);
  }

  @Override
  public Set<Edge> outgoingEdgesOf(Integer vertex) {
    return edgesOf(vertex);
  }

  @Override
  public @Nullable Supplier<Integer> getVertexSupplier() {
    return null;
  }

  @Override
  public @Nullable Supplier<Edge> getEdgeSupplier() {
    return null;
  }

  @Override
  public Edge addEdge(Integer one, Integer other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean addEdge(Integer one, Integer other, Edge edge) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Integer addVertex() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean addVertex(Integer vertex) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Edge removeEdge(Integer one, Integer other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean removeEdge(Edge edge) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean removeVertex(Integer vertex) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setEdgeWeight(Edge edge, double weight) {
    throw new UnsupportedOperationException();
  }
}
