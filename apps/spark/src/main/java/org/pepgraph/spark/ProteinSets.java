package org.pepgraph.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.translate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.digest.Cutter;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.sequence.FastaEntry;
import org.pepgraph.core.sequence.Protein;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Settings;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Digests proteins and groups the peptides by their proteins.
 *
 * <p>The occurrences of peptides far outnumber all other records, so Spark SQL sorts them, in its
 * binary format and spilling to disk. A peptide's proteins are then one array of ints.
 */
final class ProteinSets {
  private static final StructType OCCURRENCE =
      new StructType()
          .add("peptide", DataTypes.StringType, false)
          .add("protein", DataTypes.IntegerType, false);

  private ProteinSets() {}

  /** The distinct protein sets in ascending order, for all minimum lengths at once. */
  static JavaPairRDD<ProteinSet, Peptides> of(
      Cluster cluster, JavaPairRDD<Integer, FastaEntry> proteins, Request request) {
    int partitions = Math.max(1, proteins.getNumPartitions());
    Settings settings = request.digestionSettings();
    boolean leucine = settings.get(DigestionSettings.I_EQUALS_L);
    boolean collapse = settings.get(GraphBuilder.COLLAPSE_PEPTIDES);
    boolean named = settings.get(Request.WRITE_GRAPH);
    int[] minLengths = request.minLengths().stream().mapToInt(length -> length).toArray();
    JavaRDD<Row> occurrences =
        proteins.mapPartitions(
            some -> {
              Digestion digestion = DigestionSettings.digestion(settings);
              return CollectionConverters.asJava(
                  CollectionConverters.asScala(some)
                      .flatMap(p -> CollectionConverters.asScala(cut(p._1(), p._2(), digestion))));
            });
    Column compared = leucine ? translate(col("peptide"), "I", "L") : col("peptide");
    return cluster
        .session()
        .createDataFrame(occurrences, OCCURRENCE)
        .repartition(partitions, compared)
        .sortWithinPartitions(compared, col("protein"))
        .javaRDD()
        .mapPartitionsToPair(sorted -> new Runs(sorted, leucine, collapse))
        .combineByKey(
            peptide -> new Peptides(minLengths.length, named).add(peptide, minLengths),
            (peptides, peptide) -> peptides.add(peptide, minLengths),
            Peptides::addAll,
            partitions)
        .sortByKey(true, partitions)
        .persist(StorageLevel.MEMORY_AND_DISK());
  }

  private static Iterator<Row> cut(Integer number, FastaEntry entry, Digestion digestion) {
    String sequence = entry.sequence();
    List<Row> rows = new ArrayList<>();
    new Cutter(digestion, sequence.getBytes(StandardCharsets.ISO_8859_1))
        .cut(
            new Protein(entry.accession(), "", 0, sequence.length(), false, false),
            (start, end) -> rows.add(RowFactory.create(sequence.substring(start, end), number)));
    return rows.iterator();
  }

  /** Turns each run of occurrences of one peptide into its proteins and its smallest spelling. */
  private static final class Runs implements Iterator<Tuple2<ProteinSet, String>> {
    private final Iterator<Row> sorted;
    private final boolean leucine;
    private final boolean collapse;
    private final IntArrayList proteins = new IntArrayList();
    private @Nullable Row ahead;

    Runs(Iterator<Row> sorted, boolean leucine, boolean collapse) {
      this.sorted = sorted;
      this.leucine = leucine;
      this.collapse = collapse;
      advance();
    }

    private void advance() {
      ahead = sorted.hasNext() ? sorted.next() : null;
    }

    private String compared(String peptide) {
      return leucine ? peptide.replace('I', 'L') : peptide;
    }

    @Override
    public boolean hasNext() {
      return ahead != null;
    }

    @Override
    public Tuple2<ProteinSet, String> next() {
      String spelling = Objects.requireNonNull(ahead).getString(0);
      String peptide = compared(spelling);
      proteins.clear();
      for (; ahead != null && compared(ahead.getString(0)).equals(peptide); advance()) {
        if (proteins.isEmpty() || proteins.topInt() != ahead.getInt(1)) {
          proteins.add(ahead.getInt(1));
        }
        spelling = ahead.getString(0).compareTo(spelling) < 0 ? ahead.getString(0) : spelling;
      }
      return new Tuple2<>(
          new ProteinSet(proteins.toIntArray(), collapse ? "" : spelling), spelling);
    }
  }
}
