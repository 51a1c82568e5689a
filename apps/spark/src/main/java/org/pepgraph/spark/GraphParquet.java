package org.pepgraph.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.statistics.GraphCounts;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.table.Column;
import scala.Tuple2;

/** The graph table, with each node's component and class, as Parquet. */
final class GraphParquet {
  private static final List<Column> COLUMNS =
      Stream.concat(GraphTable.columns(false).stream(), Stream.of(Columns.COMPONENT, Columns.CLASS))
          .toList();
  private static final String ROOT = "root";

  /** A protein node as the table shows it. */
  private record Label(int node, int root, String text) implements Serializable {}

  /** The order in which one machine numbers components. */
  private record Rank(GraphCounts counts, int root) implements Comparable<Rank>, Serializable {
    @Override
    public int compareTo(Rank other) {
      int order = GraphCounts.LARGEST_FIRST.compare(counts, other.counts);
      return order != 0 ? order : Integer.compare(root, other.root);
    }
  }

  private GraphParquet() {}

  /** Adds the rows of a graph to a folder. */
  static void append(
      SparkSession session,
      Graph graph,
      Classes classes,
      JavaPairRDD<Integer, String> accessions,
      String folder) {
    int own = COLUMNS.indexOf(Columns.COMPONENT);
    Dataset<Row> nodes =
        session.createDataFrame(nodes(graph, accessions), schema(COLUMNS.subList(0, own)));
    Dataset<Row> components =
        session.createDataFrame(
            components(graph, classes), schema(COLUMNS.subList(own, COLUMNS.size())));
    // Unlike a join of RDDs, this one does not hold all rows of a giant component in memory.
    nodes
        .join(components, ROOT)
        .drop(ROOT)
        .sort(GraphTable.PEPTIDE_NODE.name())
        .write()
        .mode(SaveMode.Append)
        .parquet(folder);
  }

  private static StructType schema(List<Column> columns) {
    StructType schema = new StructType().add(ROOT, DataTypes.IntegerType);
    for (Column column : columns) {
      DataType type =
          switch (column.type()) {
            case TEXT, OTHER -> DataTypes.StringType;
            case INTEGER -> DataTypes.IntegerType;
            case NUMBER -> DataTypes.DoubleType;
            case FLAG -> DataTypes.BooleanType;
            case LIST, NODE_LIST -> DataTypes.createArrayType(DataTypes.StringType);
          };
      schema = schema.add(column.name(), type);
    }
    return schema;
  }

  private static JavaRDD<Row> nodes(Graph graph, JavaPairRDD<Integer, String> accessions) {
    int minLength = graph.minLength();
    JavaPairRDD<Integer, Iterable<Label>> labels =
        graph
            .signatures()
            .join(accessions)
            .mapToPair(p -> new Tuple2<>(p._2()._1(), new Tuple2<>(p._1(), p._2()._2())))
            .groupByKey()
            .values()
            .mapToPair(GraphParquet::label)
            .join(graph.proteinNodes())
            .flatMapToPair(
                node -> {
                  Graph.ProteinNode found = node._2()._2();
                  Label label = new Label(node._1(), found.root(), node._2()._1());
                  return Arrays.stream(found.peptideNodes())
                      .mapToObj(peptideNode -> new Tuple2<>(peptideNode, label))
                      .iterator();
                })
            .groupByKey();
    return graph
        .peptideNodes()
        .mapValues(node -> node._2().names(minLength))
        .join(labels)
        .map(node -> row(minLength, node._1(), node._2()._1(), node._2()._2()));
  }

  private static Tuple2<Integer, String> label(Iterable<Tuple2<Integer, String>> proteins) {
    SortedMap<Integer, String> sorted = new TreeMap<>();
    proteins.forEach(protein -> sorted.put(protein._1(), protein._2()));
    return new Tuple2<>(sorted.firstKey(), DelimitedList.join(List.copyOf(sorted.values())));
  }

  private static Row row(int minLength, int node, List<String> peptides, Iterable<Label> labels) {
    List<Label> sorted = new ArrayList<>();
    labels.forEach(sorted::add);
    sorted.sort(Comparator.comparingInt(Label::node));
    return RowFactory.create(
        sorted.get(0).root(),
        Analysis.DATASET,
        minLength,
        node + 1,
        peptides.toArray(String[]::new),
        sorted.stream().map(Label::text).toArray(String[]::new),
        sorted.size() == 1);
  }

  private static JavaRDD<Row> components(Graph graph, Classes classes) {
    return graph
        .components()
        .join(classes.shapes())
        .mapToPair(c -> new Tuple2<>(new Rank(c._2()._1(), c._1()), c._2()._2()))
        .sortByKey()
        .zipWithIndex()
        .map(c -> RowFactory.create(c._1()._1().root(), (int) (c._2() + 1), c._1()._2().id()));
  }
}
