package org.pepgraph.spark;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.steps.nodes.GraphBuilder;
import scala.Tuple2;

/**
 * The collapsed graph at one minimum length. A protein node goes by the number of its first
 * protein, and a component by that of its first protein node, its root.
 *
 * @param peptideNodes the protein set and the peptides of each, by its number from 0
 * @param signatures of each protein that has a peptide
 * @param proteinNodes by their number
 * @param components the counts of each, by its root
 */
record Graph(
    int minLength,
    JavaPairRDD<Integer, Tuple2<ProteinSet, Peptides>> peptideNodes,
    JavaPairRDD<Integer, Signature> signatures,
    JavaPairRDD<Integer, ProteinNode> proteinNodes,
    JavaPairRDD<Integer, GraphCounts> components) {

  /**
   * What the proteins of one node have in common.
   *
   * @param peptideNodes ascending
   * @param protein the protein itself if proteins are not collapsed, else -1
   */
  record Signature(int[] peptideNodes, int protein) implements Serializable {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Signature signature
          && protein == signature.protein
          && Arrays.equals(peptideNodes, signature.peptideNodes);
    }

    @Override
    public int hashCode() {
      return HashCommon.mix(31 * Arrays.hashCode(peptideNodes) + protein);
    }
  }

  /** A protein node with its neighbours, of which it has no more than one protein has peptides. */
  record ProteinNode(int root, int[] peptideNodes, GraphCounts counts) implements Serializable {}

  private record Collapsed(int accessions, int[] peptideNodes) implements Serializable {
    /** All unique peptide nodes of a protein node are among those of which it is the first. */
    ProteinNode in(int root, GraphCounts ofPeptides) {
      GraphCounts own =
          GraphCounts.ofProteinNode(
              accessions, peptideNodes.length, ofPeptides.uniquePeptideNodes());
      return new ProteinNode(root, peptideNodes, own.plus(ofPeptides));
    }
  }

  private record Size(long peptides, int accessions) implements Serializable {}

  /** The graph at the minimum length with this position in the request's list. */
  static Graph of(JavaPairRDD<ProteinSet, Peptides> sets, Request request, int position) {
    Partitioner partitioner = new HashPartitioner(Math.max(1, sets.getNumPartitions()));
    boolean collapse = request.settings().get(GraphBuilder.COLLAPSE_PROTEINS);
    JavaPairRDD<Integer, Tuple2<ProteinSet, Peptides>> peptideNodes =
        Ranks.of(sets.filter(set -> set._2().count(position) > 0), "peptide nodes");
    JavaPairRDD<Integer, Signature> signatures =
        peptideNodes
            .flatMapValues(node -> Arrays.stream(node._1().proteins()).iterator())
            .mapToPair(Tuple2::swap)
            .groupByKey(partitioner)
            .mapToPair(
                p ->
                    new Tuple2<>(p._1(), new Signature(ascending(p._2()), collapse ? -1 : p._1())));
    JavaPairRDD<Integer, Collapsed> collapsed =
        signatures
            .mapToPair(protein -> new Tuple2<>(protein._2(), new Members(protein._1(), 1)))
            .reduceByKey(partitioner, Members::plus)
            .mapToPair(
                n ->
                    new Tuple2<>(
                        n._2().first(), new Collapsed(n._2().count(), n._1().peptideNodes())))
            .partitionBy(partitioner);
    JavaPairRDD<Integer, IntArrayList> neighbours =
        collapsed
            .flatMapValues(node -> Arrays.stream(node.peptideNodes()).iterator())
            .mapToPair(Tuple2::swap)
            .combineByKey(
                node -> IntArrayList.of((int) node), Graph::with, Graph::withAll, partitioner);
    JavaPairRDD<Integer, ProteinNode> proteinNodes =
        collapsed
            .leftOuterJoin(peptideCounts(peptideNodes, neighbours, position), partitioner)
            .leftOuterJoin(roots(neighbours), partitioner)
            .mapToPair(
                node -> {
                  Collapsed own = node._2()._1()._1();
                  GraphCounts ofPeptides = node._2()._1()._2().or(GraphCounts.NONE);
                  return new Tuple2<>(node._1(), own.in(node._2()._2().or(node._1()), ofPeptides));
                })
            .persist(StorageLevel.MEMORY_AND_DISK());
    JavaPairRDD<Integer, GraphCounts> components =
        proteinNodes
            .mapToPair(node -> new Tuple2<>(node._2().root(), node._2().counts()))
            .reduceByKey(partitioner, GraphCounts::plus)
            .persist(StorageLevel.MEMORY_AND_DISK());
    return new Graph(
        request.minLengths().get(position), peptideNodes, signatures, proteinNodes, components);
  }

  private static int[] ascending(Iterable<Integer> numbers) {
    IntArrayList sorted = new IntArrayList();
    numbers.forEach(number -> sorted.add((int) number));
    sorted.sort(null);
    return sorted.toIntArray();
  }

  private static IntArrayList with(IntArrayList nodes, int node) {
    nodes.add(node);
    return nodes;
  }

  private static IntArrayList withAll(IntArrayList nodes, IntArrayList more) {
    nodes.addAll(more);
    return nodes;
  }

  /** The counts of the peptide nodes, each added to those of its first protein node. */
  private static JavaPairRDD<Integer, GraphCounts> peptideCounts(
      JavaPairRDD<Integer, Tuple2<ProteinSet, Peptides>> peptideNodes,
      JavaPairRDD<Integer, IntArrayList> neighbours,
      int position) {
    return peptideNodes
        .mapValues(node -> new Size(node._2().count(position), node._1().proteins().length))
        .join(neighbours)
        .values()
        .mapToPair(
            node ->
                new Tuple2<>(
                    first(node._2()),
                    GraphCounts.ofPeptideNode(
                        node._1().peptides(), node._1().accessions(), node._2().size())))
        .reduceByKey(GraphCounts::plus);
  }

  private static int first(IntArrayList nodes) {
    return nodes.intStream().min().orElseThrow();
  }

  /** A peptide node links its protein nodes to the first, which takes fewer links than edges. */
  private static JavaPairRDD<Integer, Integer> roots(
      JavaPairRDD<Integer, IntArrayList> neighbours) {
    JavaRDD<Long> links =
        neighbours
            .values()
            .flatMap(
                nodes -> {
                  int first = first(nodes);
                  return nodes
                      .intStream()
                      .filter(node -> node != first)
                      .mapToLong(node -> Stars.link(node, first))
                      .iterator();
                });
    return Stars.of(links, neighbours.getNumPartitions()).roots();
  }

  /** Frees the cluster's memory for the next graph. */
  void release() {
    proteinNodes.unpersist(false);
    components.unpersist(false);
  }
}
