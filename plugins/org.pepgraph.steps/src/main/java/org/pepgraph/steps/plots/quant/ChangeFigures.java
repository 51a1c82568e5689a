package org.pepgraph.steps.plots.quant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.differential.Change;
import org.pepgraph.core.differential.Differential;
import org.pepgraph.core.differential.ProteinNode;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.mixture.ProteinEstimate;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Catalogue;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Listing;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Table;

/** The figures of a differential analysis. */
public record ChangeFigures(
    Differential result, Design design, Function<List<String>, String> genes, double minChange) {
  /** Each holds a point for every protein, and all are stored. */
  private static final int MAX_VOLCANOES = 15;

  private static final int LISTED = 100;

  /** The volcano plot of the first comparison. */
  public Figure first() {
    return result.comparisons().isEmpty()
        ? Figure.empty("Changes", "There is nothing to compare.")
        : volcano(result.comparisons().get(0));
  }

  public List<Section> sections(Table comparisons, Monitor monitor) {
    List<Catalogue.Entry> entries = new ArrayList<>();
    for (Differential.Summary comparison :
        result.comparisons().stream().limit(MAX_VOLCANOES).toList()) {
      monitor.checkCancelled();
      entries.add(
          new Catalogue.Entry(
              comparison.name(),
              List.of(),
              List.of(volcano(comparison)),
              List.of(strongest(comparison))));
    }
    String extent =
        entries.size() < result.comparisons().size()
            ? "The first " + entries.size() + " comparisons"
            : "Each comparison";
    return List.of(
        entries.isEmpty()
            ? Section.of("Changes", first())
            : Section.of(
                "Changes",
                new Paragraph(
                    extent
                        + ", with at most "
                        + LISTED
                        + " of the proteins that are called or significant. The table of ratios has all."),
                new Catalogue("Comparison", entries)),
        Section.of("Comparisons", Listing.narrow(comparisons, monitor)),
        Section.of("Normalisation", shifts()));
  }

  private Figure volcano(Differential.Summary comparison) {
    List<Change> changes = comparison.changes();
    double edge =
        1.1
            * Math.max(
                1,
                changes.stream()
                    .mapToDouble(change -> Math.abs(change.log2Ratio()))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(1));
    List<Mark> rest = new ArrayList<>();
    List<Mark> small = new ArrayList<>();
    List<Mark> called = new ArrayList<>();
    List<Mark> detected = new ArrayList<>();
    for (int p = 0; p < changes.size(); p++) {
      Change change = changes.get(p);
      if (!Double.isNaN(change.log2Ratio()) && !Double.isNaN(change.p())) {
        Mark mark =
            Mark.at(
                Math.max(-edge, Math.min(edge, change.log2Ratio())),
                -Math.log10(Math.max(change.p(), Double.MIN_NORMAL)));
        List<Mark> kind =
            !change.significant()
                ? rest
                : change.evidence() == Change.Evidence.DETECTION
                    ? detected
                    : change.call() == ProteinEstimate.Call.UNDECIDED ? small : called;
        kind.add(change.significant() ? mark.withTip(name(p)) : mark);
      }
    }
    if (Stream.of(rest, small, called, detected).allMatch(List::isEmpty)) {
      return Figure.empty(
          comparison.name(),
          "No protein has a p-value. The comparison is " + comparison.design() + ".");
    }
    return Figure.of(
        comparison.name(),
        "Proteins that were seen in one condition only stand at the edge. Those without unique peptides have no p-value, and are not drawn.",
        Chart.of(
            "",
            Axis.linear("log2 ratio"),
            Axis.linear("−log10 p"),
            List.of(
                Series.ruleAtX("", -minChange),
                Series.ruleAtX("", minChange),
                Series.points("not significant", Colours.LIGHT_GREY, rest),
                Series.points("significant, size undecided", Colours.SKY, small),
                Series.points("called", Colours.RED, called),
                Series.points("called by detection", Colours.PURPLE, detected)
                    .withSymbol(Symbol.SQUARE))));
  }

  private String name(int protein) {
    ProteinNode node = result.proteins().get(protein).node();
    return (Quantities.shortName(node.label())
                + " "
                + Labels.shortened(genes.apply(node.accessions()), 24))
            .strip()
        + (node.contaminant() ? " (contaminant)" : "");
  }

  private Listing strongest(Differential.Summary comparison) {
    List<Change> changes = comparison.changes();
    Predicate<Integer> undecided = p -> changes.get(p).call() == ProteinEstimate.Call.UNDECIDED;
    return new Listing(
        List.of("protein", "log2 ratio", "lower", "upper", "q", "call", "evidence", "note"),
        IntStream.range(0, changes.size())
            .boxed()
            .filter(p -> changes.get(p).significant() || !undecided.test(p))
            .sorted(
                Comparator.comparing(undecided::test).thenComparingDouble(p -> changes.get(p).p()))
            .limit(LISTED)
            .map(p -> row(name(p), changes.get(p)))
            .toList());
  }

  private static List<String> row(String name, Change change) {
    return List.of(
        name,
        Quantities.number(change.log2Ratio()),
        end(change.interval().lower()),
        end(change.interval().upper()),
        Double.isNaN(change.q()) ? "" : String.format(Locale.ROOT, "%.2g", change.q()),
        Setting.optionName(change.call()),
        Setting.optionName(change.evidence()),
        change.note());
  }

  private static String end(double value) {
    return Double.isInfinite(value) ? "" : Quantities.number(value);
  }

  private Figure shifts() {
    List<String> names = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (String condition : design.conditions()) {
      List<Mark> marks = new ArrayList<>();
      for (int sample : design.replicates(condition)) {
        marks.add(Mark.at(names.size(), result.shifts()[sample]));
        names.add(design.samples().get(sample));
      }
      series.add(Series.points(condition, Colours.nth(series.size()), marks));
    }
    series.add(0, Series.ruleAtY("", 0));
    return Figure.of(
        "Shifts of the samples",
        "What normalisation took off each sample. A sample far from the rest was loaded or measured differently.",
        Chart.of("", Axis.categories("", names), Axis.linear("log2 shift"), series));
  }
}
