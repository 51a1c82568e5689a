package org.pepgraph.cli;

import java.util.List;
import java.util.function.Consumer;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.steps.export.GraphExport;
import org.pepgraph.steps.export.GraphFormat;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.forms.StatisticsTable;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.nodes.ComponentSplitter;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.nodes.GraphStatistics;
import org.pepgraph.steps.nodes.IsomorphismClassifier;
import org.pepgraph.steps.nodes.ProteinAdjacency;
import org.pepgraph.steps.plots.ambiguity.AmbiguityReport;
import org.pepgraph.steps.plots.ambiguity.Marks;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Table;

/** The steps from graphs to statistics, with their files and their summary. */
final class Analysis {
  static final Setting<Boolean> WRITE_GRAPH =
      Setting.named(
              "write-graph",
              "Write the graph",
              "Also write graph.tsv with a row per peptide node, its part ambiguous_graph.tsv, protein_nodes.tsv"
                  + " and, for an experiment, peptide_ratios.tsv.")
          .flag(false);

  static final Setting<List<GraphFormat>> EXPORT_GRAPH =
      Setting.named(
              "export-graph",
              "Export the graph",
              "Also write the graphs for Cytoscape, igraph or Graphviz, as graph.graphml, graph.dot"
                  + " or graph.gml. Any of: graphml, dot, gml.")
          .manyOf(GraphFormat.GRAPHML)
          .withDefault("");

  private static final Setting<Boolean> WRITE_ADJACENCY =
      Setting.named(
              "write-adjacency",
              "Write the adjacency",
              "Also write adjacency.tsv, with the pairs of proteins that share peptides.")
          .flag(false);

  /** The flags that ask for further files. */
  static final List<Setting<?>> OUTPUTS = List.of(WRITE_GRAPH, WRITE_ADJACENCY, EXPORT_GRAPH);

  private Analysis() {}

  static GraphTable graphs(Run run, Settings settings, String dataset, Table peptides) {
    return (GraphTable)
        run.step(new GraphBuilder(), settings.with(GraphBuilder.DATASET_NAME, dataset))
            .connect(PeptideInput.PORT, peptides)
            .run()
            .output(GraphBuilder.GRAPH);
  }

  /** Writes the tables and, meanwhile, has the report written from what they count. */
  static void write(Run run, GraphTable graphs, boolean sequences, Consumer<List<Census>> report) {
    Execution splitter = on(run, new ComponentSplitter(), graphs);
    Execution classifier =
        on(run, new IsomorphismClassifier(), splitter.output(ComponentSplitter.GRAPH));
    Table classified = classifier.output(IsomorphismClassifier.GRAPH);
    Execution statistics = on(run, new GraphStatistics(), classified);
    StatisticsTable table = (StatisticsTable) statistics.output(GraphStatistics.STATISTICS);
    run.meanwhile(() -> report.accept(table.censuses()));
    run.write("statistics.tsv", table);
    run.write("classes.tsv", classifier.output(IsomorphismClassifier.CLASSES));
    run.write("components.tsv", classifier.output(IsomorphismClassifier.COMPONENTS));
    run.write("panels.tsv", statistics.output(GraphStatistics.PANELS));
    run.write("distributions.tsv", statistics.output(GraphStatistics.DISTRIBUTIONS));
    if (sequences) {
      run.write("peptide_lengths.tsv", statistics.output(GraphStatistics.LENGTHS));
    }
    if (run.settings().get(WRITE_GRAPH)) {
      run.write("graph.tsv", classified);
      run.write("ambiguous_graph.tsv", splitter.output(ComponentSplitter.AMBIGUOUS_PART));
      run.write("protein_nodes.tsv", splitter.output(ComponentSplitter.PROTEIN_NODES));
    }
    if (run.settings().get(WRITE_ADJACENCY)) {
      run.write(
          "adjacency.tsv", on(run, new ProteinAdjacency(), graphs).output(ProteinAdjacency.PAIRS));
    }
    for (GraphFormat format : run.settings().get(EXPORT_GRAPH)) {
      GraphExport export = new GraphExport();
      table.censuses().stream().flatMap(c -> c.datasets().stream()).distinct().forEach(export::add);
      run.write("graph." + format, out -> export.write(format, out, run.monitor()));
    }
    summarise(run, table.censuses());
  }

  static Consumer<List<Census>> report(Run run, Marks marks) {
    return censuses ->
        run.report(AmbiguityReport.TITLE, AmbiguityReport.sections(censuses, marks, run.monitor()));
  }

  private static Execution on(Run run, Step step, Table graphs) {
    return run.step(step, Settings.DEFAULTS).connect(GraphInput.PORT, graphs).run();
  }

  /** A line per dataset; the pooled one speaks for the comparisons. */
  private static void summarise(Run run, List<Census> all) {
    List<Census> shown = all.stream().filter(c -> !c.key().isComparison()).toList();
    for (Census census : shown) {
      run.say("%s: %s", census.key(), census.summary().sentence());
    }
    Census.recommendedLengths(shown)
        .forEach(
            (name, best) ->
                best.ifPresent(n -> run.say("Recommended minimum length for %s: %d", name, n)));
  }
}
