package org.pepgraph.steps.nodes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pepgraph.core.graph.PeptideGraph;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.core.statistics.UniquenessChange;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.GraphTable;
import org.pepgraph.steps.forms.StatisticsTable;
import org.pepgraph.steps.inputs.DigestedPeptides;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PeptideRows;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** Two peptide tables to the change in uniqueness between them. */
public final class DatabaseComparator implements Step {
  public static final Input FIRST =
      Input.table("First", "The peptides and proteins of one database, as from a FASTA Digester.");
  public static final Input SECOND =
      Input.table("Second", "Those of the other database, digested in the same way.");

  private static final PeptideInput.Side FIRST_SIDE = PeptideInput.side(FIRST);
  private static final PeptideInput.Side SECOND_SIDE = PeptideInput.side(SECOND);

  private static final Setting<Boolean> I_EQUALS_L =
      Setting.named(
              DigestionSettings.I_EQUALS_L.key(),
              DigestionSettings.I_EQUALS_L.label(),
              "Choose this if both databases were digested so, as they may spell a peptide differently.")
          .flag(false);

  /** A row of the paper's table: one status in the second database, or all of them. */
  private record Line(String name, UniquenessChange change, List<UniquenessChange.Status> second) {
    int peptides(List<UniquenessChange.Status> first) {
      return first.stream()
          .mapToInt(a -> second.stream().mapToInt(b -> change.peptides(a, b)).sum())
          .sum();
    }
  }

  private record Statistic(String name, int first, int second) {}

  private static final List<UniquenessChange.Status> STATUSES =
      List.of(UniquenessChange.Status.values());
  private static final Layout<Line> UNIQUENESS_LAYOUT = uniquenessLayout();
  private static final Layout<Statistic> STATISTICS_LAYOUT =
      new Layout<Statistic>()
          .with(Column.text("statistic", "A column of Graph Statistics."), Statistic::name)
          .with(Column.integer("first", "Its value for the first database."), Statistic::first)
          .with(Column.integer("second", "Its value for the second."), Statistic::second)
          .with(
              Column.number("relative_change", "(second - first) / first."),
              s -> Columns.share((long) s.second - s.first, s.first));

  public static final Output UNIQUENESS =
      Output.table(
          "Uniqueness",
          "Peptides by their status in both databases (the paper's Table 2).",
          UNIQUENESS_LAYOUT.columns());
  public static final Output STATISTICS =
      Output.table(
          "Statistics",
          "The graph statistics side by side (S5 Table).",
          STATISTICS_LAYOUT.columns());
  public static final Output GRAPH =
      Output.table(
          "Graph",
          "Both graphs, as the datasets first and second. Graph Statistics draws Fig 4 from them.",
          GraphTable.columns(false));

  private static final Declaration DECLARATION =
      new Declaration(
          "Database Comparator",
          "Shows how peptide uniqueness changes between two databases, such as with and without isoforms.",
          """
          As in Table 2 of Schork et al. (2022), uniqueness here goes by accession and not by \
          protein node. A peptide is unique if it has one accession, and isoform-unique if its \
          accessions are equal once a trailing -N is removed, as those of P10636 and P10636-2 are. \
          Any other peptide is shared.""",
          List.of(FIRST, SECOND),
          List.of(
              Declaration.Section.of(
                  "Columns",
                  FIRST_SIDE.peptide(),
                  FIRST_SIDE.proteins(),
                  SECOND_SIDE.peptide(),
                  SECOND_SIDE.proteins()),
              Declaration.Section.of(
                  "Names", I_EQUALS_L, PeptideInput.SEPARATORS, PeptideInput.DECOY_PATTERN)),
          List.of(UNIQUENESS, STATISTICS, GRAPH));

  private static String name(UniquenessChange.Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  private static Layout<Line> uniquenessLayout() {
    Layout<Line> layout =
        new Layout<Line>()
            .with(Column.text("second", "The status in the second database, or sum."), Line::name);
    for (UniquenessChange.Status status : STATUSES) {
      String help =
          "How many of those peptides are " + Setting.optionName(status) + " in the first.";
      layout =
          layout.with(
              Column.integer("first_" + name(status), help),
              line -> line.peptides(List.of(status)));
    }
    return layout.with(Column.integer("sum", "All of them."), line -> line.peptides(STATUSES));
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    Incidence first = read(execution, FIRST_SIDE, monitor.part(0, 0.35));
    Incidence second = read(execution, SECOND_SIDE, monitor.part(0.35, 0.7));
    UniquenessChange change =
        new UniquenessChange(first, second, execution.get(I_EQUALS_L), monitor.part(0.7, 0.9));
    List<Line> lines = new ArrayList<>();
    STATUSES.forEach(status -> lines.add(new Line(name(status), change, List.of(status))));
    lines.add(new Line("sum", change, STATUSES));
    List<Dataset> datasets = List.of(dataset("first", first), dataset("second", second));
    execution.set(UNIQUENESS, UNIQUENESS_LAYOUT.table(lines));
    execution.set(STATISTICS, STATISTICS_LAYOUT.table(sideBySide(datasets, monitor.part(0.9, 1))));
    execution.set(GRAPH, new GraphTable(datasets, false));
  }

  private static Incidence read(Execution execution, PeptideInput.Side side, Monitor monitor) {
    return DigestedPeptides.behind(execution, side, monitor)
        .orElseGet(() -> new PeptideRows(execution, side).incidence(monitor, peptide -> {}));
  }

  private static Dataset dataset(String name, Incidence incidence) {
    return new Dataset(new Dataset.Key(name, null), PeptideGraph.of(incidence, 0, true), null);
  }

  private static List<Statistic> sideBySide(List<Dataset> datasets, Monitor monitor) {
    Table table = new StatisticsTable(Census.of(datasets, name -> false, monitor));
    Map<String, IntArrayList> values = new LinkedHashMap<>();
    table.scan(
        monitor.part(1, 1),
        row -> {
          for (int i = 0; i < table.columns().size(); i++) {
            if (row.get(i) instanceof Integer value) {
              values
                  .computeIfAbsent(table.columns().get(i).name(), k -> new IntArrayList())
                  .add(value.intValue());
            }
          }
        });
    List<Statistic> statistics = new ArrayList<>();
    values.forEach(
        (name, both) -> statistics.add(new Statistic(name, both.getInt(0), both.getInt(1))));
    return statistics;
  }
}
