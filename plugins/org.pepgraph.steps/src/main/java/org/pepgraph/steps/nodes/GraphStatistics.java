package org.pepgraph.steps.nodes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.Share;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.forms.FigureTables;
import org.pepgraph.steps.forms.StatisticsTable;
import org.pepgraph.steps.inputs.GraphInput;
import org.pepgraph.steps.plots.ambiguity.LengthFigures;
import org.pepgraph.steps.plots.ambiguity.ShareFigures;
import org.pepgraph.steps.settings.Pooling;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;

/** Graphs to the numbers of the paper's tables and figures. */
public final class GraphStatistics implements Step {
  public static final Output STATISTICS =
      Output.table(
          "Statistics",
          "One row per dataset and minimum length (the paper's Table 1).",
          StatisticsTable.COLUMNS);
  public static final Output PANELS =
      Output.table(
          "Panels",
          "How graphs and nodes divide by uniqueness (the four panels of Fig 3).",
          FigureTables.PANELS.columns());
  public static final Output DISTRIBUTIONS =
      Output.table(
          "Distributions",
          "Graphs by their number of nodes of each kind (S2 Fig), and of accessions (net4pg).",
          FigureTables.DISTRIBUTIONS.columns());
  public static final Output LENGTHS =
      Output.table(
          "Peptide lengths",
          "Unique and shared peptides by length (S1 Fig).",
          FigureTables.LENGTHS.columns());

  /** The figures, in the order of the view's tabs. */
  enum Shown {
    UNIQUENESS("Uniqueness"),
    PROTEIN_NODES("Protein nodes"),
    GRAPH_SIZES("Graph sizes"),
    PEPTIDE_LENGTHS("Peptide lengths"),
    MINIMUM_LENGTH("Minimum length");

    private final String tab;

    Shown(String tab) {
      this.tab = tab;
    }

    Figure figure(List<Census> censuses) {
      return switch (this) {
        case UNIQUENESS -> ShareFigures.uniqueness(censuses);
        case PROTEIN_NODES -> ShareFigures.proteinNodes(censuses);
        case GRAPH_SIZES -> ShareFigures.sizes(censuses);
        case PEPTIDE_LENGTHS -> LengthFigures.peptides(censuses);
        case MINIMUM_LENGTH -> LengthFigures.minimums(censuses);
      };
    }

    @Override
    public String toString() {
      return Setting.optionName(this);
    }
  }

  static final Setting<Shown> SHOWN =
      Setting.named(
              "figure",
              "Figure",
              "What the image port shows: the paper's Fig 3 (uniqueness), Fig 4 (protein-nodes),"
                  + " S2 Fig (graph-sizes) or S1 Fig (peptide-lengths), or the effect of the"
                  + " minimum length. The view has them all.")
          .oneOf(Shown.UNIQUENESS);
  static final Picture FIGURE = new Picture("Figure", "The chosen figure, as a PNG image.");
  static final View FIGURES =
      new View("Figures", "All figures, with the counts as tooltips. A right click saves one.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Graph Statistics",
              "Says how ambiguous a database or an experiment is, in the terms of Schork et al. (2022).",
              """
          The key number is protein_nodes_only_shared: protein nodes without a unique peptide, \
          which most methods can neither infer nor quantify.

          Short peptides link unrelated proteins by chance into one giant graph. Where a dataset \
          comes at several minimum lengths, the column recommended marks the smallest at which the \
          largest graph holds at most a tenth of the protein nodes. This gives the paper's choice \
          for each of its databases.

          The columns from proteins_without_peptides on count by accession instead of by node, as \
          net4pg does (Fancello and Burger 2022). There, two proteins that nothing tells apart are \
          ambiguous, and a protein without any peptide is a component of its own.

          Components and classes are found afresh from the rows that arrive, so the table may be \
          filtered, or come straight from the Peptide-Protein Graph Builder.""",
              List.of(GraphInput.PORT),
              List.of(GraphInput.COLUMNS, Pooling.SECTION, Declaration.Section.of("Image", SHOWN)),
              List.of(STATISTICS, PANELS, DISTRIBUTIONS, LENGTHS))
          .showing(List.of(FIGURE), List.of(FIGURES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    List<Dataset> datasets = GraphInput.read(execution, monitor.part(0, 0.6)).datasets();
    List<Census> all = Pooling.censuses(execution, datasets, monitor.part(0.6, 1));
    Tally undecided = new Tally();
    Census.recommendedLengths(all)
        .forEach(
            (name, length) -> {
              if (length.isEmpty()) {
                undecided.add(name);
              }
            });
    undecided.warn(
        monitor,
        "Datasets without a recommended minimum length, as their largest graph always holds over"
            + " a tenth of the protein nodes");
    execution.set(STATISTICS, new StatisticsTable(all));
    execution.set(
        PANELS, FigureTables.PANELS.table(FigureTables.bars(all, c -> Share.panels(c.summary()))));
    execution.set(
        DISTRIBUTIONS,
        FigureTables.DISTRIBUTIONS.table(
            FigureTables.bars(
                all,
                c ->
                    Stream.concat(
                            Share.distributions(c.graphs()).stream(), c.componentSizes().stream())
                        .toList())));
    execution.set(LENGTHS, FigureTables.LENGTHS.table(FigureTables.bars(all, Census::lengths)));
    execution.set(FIGURE, () -> execution.get(SHOWN).figure(all));
    execution.set(
        FIGURES,
        () ->
            Arrays.stream(Shown.values())
                .map(one -> Section.of(one.tab, one.figure(all)))
                .toList());
  }
}
