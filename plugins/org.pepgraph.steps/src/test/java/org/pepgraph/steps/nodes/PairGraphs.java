package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.steps.figure.Samples;
import org.pepgraph.steps.table.Table;

/** Small graph tables for the tests of pictures. */
final class PairGraphs {
  static final String ODD = Samples.MARKUP + "\\é\\";

  private PairGraphs() {}

  static Object[] node(String peptides, Double ratio, String... proteins) {
    List<String> labels =
        Arrays.stream(proteins).map(one -> DelimitedList.join(List.of(one))).toList();
    return Bench.row(List.of(peptides.split(" ")), labels, ratio);
  }

  static Table table(List<Object[]> nodes) {
    return Bench.table(
        "peptides:LIST, protein_nodes:LIST, ratio:NUMBER", nodes.toArray(Object[][]::new));
  }

  /** An N with an odd accession, an N whose names sort the other way, and a chain of forty. */
  static Table mixed() {
    List<Object[]> nodes = new ArrayList<>();
    nodes.add(node("CCCCK AAK DDDK", 4.0, "sp|P1|ONE"));
    nodes.add(node("EEEK", null, "sp|P1|ONE", ODD));
    nodes.add(node("FFFK", null, "P10"));
    nodes.add(node("GGGK", null, "P10", "P11"));
    for (int i = 0; i < 39; i++) {
      nodes.add(node("H".repeat(i + 1) + "K", null, "L" + i, "L" + (i + 1)));
    }
    return table(nodes);
  }
}
