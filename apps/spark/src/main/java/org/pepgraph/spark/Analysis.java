package org.pepgraph.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;
import org.pepgraph.core.sequence.FastaEntry;
import org.pepgraph.core.statistics.Ambiguity;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.core.statistics.Summary;
import org.pepgraph.core.statistics.Totals;
import org.pepgraph.steps.forms.ClassTable;
import org.pepgraph.steps.forms.StatisticsTable;
import org.pepgraph.steps.nodes.FastaDigester;
import scala.Tuple2;

/** From FASTA files to the result files. The driver sees only counts, one set per task. */
final class Analysis {
  static final String DATASET = "database";

  private static final String STATISTICS = "statistics.tsv";
  private static final String CLASSES = "classes.tsv";
  private static final String GRAPH = "graph.parquet";

  /** The order of the class table. Only graphs without a class id need the last criterion. */
  private record Place(ClassTable.Entry entry) implements Comparable<Place>, Serializable {
    private static final Comparator<ClassTable.Entry> ORDER =
        Comparator.comparing(ClassTable.Entry::key)
            .thenComparingInt(entry -> -entry.graphs())
            .thenComparingInt(entry -> entry.shape().proteinNodes())
            .thenComparingInt(entry -> entry.shape().peptideNodes())
            .thenComparingLong(entry -> entry.shape().edges())
            .thenComparing(entry -> Objects.requireNonNullElse(entry.shape().id(), ""))
            .thenComparing(ClassTable.Entry::representative);

    @Override
    public int compareTo(Place other) {
      return ORDER.compare(entry, other.entry);
    }
  }

  private Analysis() {}

  /** Writes the results and returns the lines of a summary. */
  static List<String> run(Cluster cluster, Request request) {
    SerializableConfiguration hadoop =
        new SerializableConfiguration(cluster.context().hadoopConfiguration());
    List<FastaPart> files =
        request.fasta().stream().flatMap(f -> Locations.fastaFiles(f, hadoop).stream()).toList();
    // The statistics come last, so whoever waits for them finds the others.
    List<String> names =
        request.settings().get(Request.WRITE_GRAPH)
            ? List.of(GRAPH, CLASSES, STATISTICS)
            : List.of(CLASSES, STATISTICS);
    try (Results results = new Results(request.out(), names, files, hadoop)) {
      cluster.begin("Reading proteins", 0);
      List<Totals> totals =
          analyse(cluster, Database.read(cluster, files, request.settings()), request, results);
      results.write(STATISTICS, StatisticsTable.of(totals));
      results.publish();
      List<String> lines = new ArrayList<>();
      totals.forEach(total -> lines.add(total.key() + ": " + total.summary().sentence()));
      Totals.recommendedLengths(totals)
          .getOrDefault(DATASET, Optional.empty())
          .ifPresent(best -> lines.add("Recommended minimum length for " + DATASET + ": " + best));
      lines.add("Wrote " + String.join(", ", names) + " in " + request.out());
      return lines;
    }
  }

  private static List<Totals> analyse(
      Cluster cluster,
      JavaPairRDD<Integer, FastaEntry> proteins,
      Request request,
      Results results) {
    cluster.begin("Digesting", 0.1);
    JavaPairRDD<Integer, String> accessions = proteins.mapValues(FastaEntry::accession);
    JavaPairRDD<ProteinSet, Peptides> sets = ProteinSets.of(cluster, proteins, request);
    List<Totals> totals = new ArrayList<>();
    JavaRDD<ClassTable.Entry> classRows = cluster.context().emptyRDD();
    int lengths = request.minLengths().size();
    for (int i = 0; i < lengths; i++) {
      Dataset.Key key = new Dataset.Key(DATASET, request.minLengths().get(i));
      cluster.begin("Finding the graphs of " + key, 0.5 + 0.5 * i / lengths);
      Graph graph = Graph.of(sets, request, i);
      if (i == 0) {
        Warnings.tally(
            accessions.subtractByKey(graph.signatures()).values(),
            FastaDigester.WITHOUT_PEPTIDES,
            cluster.monitor());
      }
      cluster.begin("Classifying the graphs of " + key, 0.5 + 0.5 * (i + 0.7) / lengths);
      Classes classes = Classes.of(cluster, graph, request.settings().get(Request.MAX_CLASS_EDGES));
      JavaRDD<GraphCounts> counts = graph.components().values();
      Summary summary =
          counts.map(Summary::ofGraph).fold(Summary.NONE, Summary::plus).plus(classes.summary());
      if (summary.graphs() == 0) {
        cluster.monitor().warn("No peptide is left, so the graph is empty: " + key + ".");
      }
      Ambiguity ambiguity = counts.map(Ambiguity::of).fold(Ambiguity.NONE, Ambiguity::plus);
      totals.add(new Totals(key, summary, ambiguity));
      classRows = classRows.union(rows(classes, accessions, key, summary));
      if (request.settings().get(Request.WRITE_GRAPH)) {
        GraphParquet.append(cluster.session(), graph, classes, accessions, results.folder(GRAPH));
      }
      graph.release();
    }
    cluster.begin("Writing the classes", 1);
    writeClasses(classRows, results);
    return totals;
  }

  private static JavaRDD<ClassTable.Entry> rows(
      Classes classes, JavaPairRDD<Integer, String> accessions, Dataset.Key key, Summary summary) {
    int graphs = summary.graphs();
    int proteinNodes = summary.total().proteinNodes();
    return classes
        .classes()
        .join(accessions, Math.max(1, accessions.getNumPartitions()))
        .values()
        .map(
            c ->
                new ClassTable.Entry(
                    key, c._1().shape(), c._1().graphs(), c._2(), graphs, proteinNodes));
  }

  /** One task sorts the rows, on disk if need be, and streams them into the one file. */
  private static void writeClasses(JavaRDD<ClassTable.Entry> rows, Results results) {
    Results.Drafts drafts = results.drafts();
    List<String> written =
        rows.mapToPair(row -> new Tuple2<>(new Place(row), true))
            .repartitionAndSortWithinPartitions(new HashPartitioner(1))
            .map(row -> row._1().entry())
            .mapPartitions(sorted -> List.of(drafts.write(ClassTable.streamed(sorted))).iterator())
            .collect();
    results.adopt(CLASSES, written.get(0));
  }
}
