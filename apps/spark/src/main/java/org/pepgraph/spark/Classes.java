package org.pepgraph.spark;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.api.java.JavaPairRDD;
import org.pepgraph.core.graph.BipartiteGraph;
import org.pepgraph.core.incidence.IntLists;
import org.pepgraph.core.isomorphism.CanonicalForm;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.core.statistics.Summary;
import org.pepgraph.steps.forms.ClassTable;
import scala.Tuple2;

/**
 * The isomorphism classes of a graph's components.
 *
 * @param shapes the shape of each component, by its root
 * @param classes each with the root of its first component
 */
record Classes(JavaPairRDD<Integer, ClassTable.Shape> shapes, JavaPairRDD<Integer, Kind> classes) {
  /** A class: a shape, and how many components have it. */
  record Kind(ClassTable.Shape shape, int graphs) implements Serializable {}

  /**
   * A canonical form is the work of one task. A component with more edges than that task can hold
   * never meets in one place, and is a class of its own without an id.
   */
  static Classes of(Cluster cluster, Graph graph, int maxEdges) {
    JavaPairRDD<Integer, GraphCounts> giants =
        graph.components().filter(component -> component._2().edges() > maxEdges);
    Set<Integer> giantRoots = new HashSet<>(giants.keys().collect());
    JavaPairRDD<Integer, ClassTable.Shape> unclassified =
        giants.mapValues(ClassTable.Shape::unknown);
    JavaPairRDD<Integer, ClassTable.Shape> classified =
        graph
            .proteinNodes()
            .values()
            .filter(node -> !giantRoots.contains(node.root()))
            .mapToPair(node -> new Tuple2<>(node.root(), node.peptideNodes()))
            .groupByKey(graph.components().getNumPartitions())
            .mapValues(Classes::shape);
    if (!giantRoots.isEmpty()) {
      Warnings.tally(
          giants.values().map(c -> String.format(Locale.ROOT, "%d edges", c.edges())),
          "Graphs above --"
              + Request.MAX_CLASS_EDGES.key()
              + " at minimum length "
              + graph.minLength()
              + ", each counted as a class of its own without an id",
          cluster.monitor());
    }
    JavaPairRDD<Integer, Kind> classes =
        classified
            .mapToPair(component -> new Tuple2<>(component._2(), new Members(component._1(), 1)))
            .reduceByKey(Members::plus)
            .mapToPair(c -> new Tuple2<>(c._2().first(), new Kind(c._1(), c._2().count())))
            .union(unclassified.mapValues(shape -> new Kind(shape, 1)));
    return new Classes(classified.union(unclassified), classes);
  }

  /** The shape of a component, from the peptide nodes of each of its protein nodes. */
  private static ClassTable.Shape shape(Iterable<int[]> proteinNodes) {
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    IntLists.Builder edges = new IntLists.Builder();
    for (int[] peptideNodes : proteinNodes) {
      for (int peptideNode : peptideNodes) {
        numbers.putIfAbsent(peptideNode, numbers.size());
        edges.add(numbers.get(peptideNode));
      }
      edges.endList();
    }
    BipartiteGraph component =
        new BipartiteGraph(edges.count(), edges.build().transpose(numbers.size()));
    return ClassTable.Shape.of(CanonicalForm.of(component, new Warnings()));
  }

  /** The part of a summary that tells of classes. */
  Summary summary() {
    return classes
        .values()
        .map(kind -> Summary.ofClass(kind.graphs(), kind.shape().proteinNodes()))
        .fold(Summary.NONE, Summary::plus);
  }
}
