package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pepgraph.core.incidence.PeptideList;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.LengthCount;
import org.pepgraph.core.statistics.Summary;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Labels;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;

/** What the length of peptides does: the paper's S1 Fig, and the choice of a minimum length. */
public final class LengthFigures {
  private static final int MAX_ROWS = 6;

  private LengthFigures() {}

  /** The main datasets of sequences, each at its smallest minimum length. */
  static List<Census> withSequences(List<Census> censuses) {
    return Datasets.byName(censuses).values().stream()
        .map(lengths -> lengths.get(0))
        .filter(census -> census.summary().graphs() > 0 && holdsSequences(census))
        .toList();
  }

  /** The peptides of a list of pairs may be mere names, whose length means nothing. */
  private static boolean holdsSequences(Census census) {
    PeptideList peptides = census.datasets().get(0).graph().peptides();
    return census.key().minLength() != null
        || IntStream.range(0, peptides.count()).allMatch(peptide -> isSequence(peptides, peptide));
  }

  /** Two or more capitals. On the bytes, since there are millions of peptides. */
  private static boolean isSequence(PeptideList peptides, int peptide) {
    byte[] text = peptides.text();
    int end = peptides.offset(peptide) + peptides.size(peptide);
    int at = peptides.offset(peptide);
    while (at < end && text[at] >= 'A' && text[at] <= 'Z') {
      at++;
    }
    return at == end && peptides.size(peptide) >= 2;
  }

  /** S1 Fig. */
  public static Figure peptides(List<Census> censuses) {
    String title = "Unique and shared peptides by length";
    List<Census> shown = withSequences(censuses);
    if (shown.isEmpty()) {
      return Figure.empty(title, "There are no peptide sequences to show.");
    } else if (shown.size() > MAX_ROWS) {
      title += " (the first " + MAX_ROWS + " of " + shown.size() + " datasets)";
    }
    List<Chart> charts = new ArrayList<>();
    for (Census census : shown.subList(0, Math.min(MAX_ROWS, shown.size()))) {
      charts.addAll(byLength(census.key().name(), census.lengths()));
    }
    boolean pooled = shown.stream().anyMatch(census -> census.datasets().size() > 1);
    String caption =
        "Short peptides are shared by chance."
            + (pooled
                ? " A pooled dataset counts a peptide once for each comparison that has it."
                : "");
    return Figure.grid(title, caption, 2, charts).sized(Figure.WIDTH, 200);
  }

  private static List<Chart> byLength(String dataset, List<LengthCount> lengths) {
    int first = lengths.get(0).length();
    int last = lengths.get(lengths.size() - 1).length();
    List<Mark> unique = new ArrayList<>();
    List<Mark> shared = new ArrayList<>();
    List<Mark> shares = new ArrayList<>();
    for (LengthCount count : lengths) {
      int x = count.length() - first;
      int all = count.unique() + count.shared();
      String what = "Length " + count.length();
      Mark share = ShareFigures.mark(x, count.shared(), all, what);
      shares.add(share);
      shared.add(Mark.at(x, count.shared()).withTip(share.tip()));
      unique.add(
          Mark.at(x, count.unique())
              .withTip(ShareFigures.mark(x, count.unique(), all, what).tip()));
    }
    Axis residues =
        Axis.categories(
            "Length in residues",
            IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList());
    return List.of(
        Chart.of(
            dataset,
            residues,
            Axis.of("Peptides", Axis.Scale.WHOLE),
            List.of(
                Series.stackedBars("shared peptides", Colours.BLUE, shared),
                Series.stackedBars("unique peptides", Colours.RED, unique))),
        Chart.of(
            dataset,
            residues,
            Axis.of("Shared peptides", Axis.Scale.PERCENT),
            List.of(Series.bars("shared peptides", Colours.BLUE, shares).unlisted())));
  }

  static boolean hasSeveralMinimums(List<Census> censuses) {
    return Datasets.byName(censuses).values().stream().anyMatch(lengths -> lengths.size() > 1);
  }

  /** The effect of the minimum length. */
  public static Figure minimums(List<Census> censuses) {
    String title = "The effect of the minimum peptide length";
    if (!hasSeveralMinimums(censuses)) {
      return Figure.empty(
          title, "Give the Graph Builder several minimum lengths, such as 5,6,7,9.");
    }
    Axis share = Axis.of("Share of protein nodes", Axis.Scale.PERCENT).within(0, Double.NaN);
    Axis count = Axis.of("Count", Axis.Scale.WHOLE).within(0, Double.NaN);
    List<Chart> charts =
        List.of(
            lines(
                censuses,
                "Protein nodes in the largest graph",
                share,
                s -> s.largest().proteinNodes()),
            lines(
                censuses,
                "Protein nodes without a unique peptide",
                share,
                s -> s.total().onlyShared()),
            lines(censuses, "Graphs", count, Summary::graphs),
            lines(censuses, "Protein nodes", count, s -> s.total().proteinNodes()));
    String caption =
        "Short peptides link unrelated proteins into one giant graph. The recommended length is the"
            + " smallest at which the largest graph holds at most a tenth of the protein nodes.";
    return Figure.grid(title, caption, 2, charts).sized(Figure.WIDTH, 220);
  }

  private static Chart lines(
      List<Census> censuses, String title, Axis y, ToIntFunction<Summary> value) {
    List<Series> series = new ArrayList<>();
    Datasets.byName(censuses)
        .forEach(
            (name, lengths) -> {
              List<Mark> marks = new ArrayList<>();
              for (Census census : lengths) {
                int length = census.key().lengthOrZero();
                int part = value.applyAsInt(census.summary());
                int all = census.summary().total().proteinNodes();
                marks.add(
                    y.scale() == Axis.Scale.PERCENT
                        ? ShareFigures.mark(length, part, all, "Length " + length + "+")
                        : Mark.at(length, part)
                            .withTip("Length " + length + "+: " + Labels.count(part)));
              }
              series.add(
                  Series.line(name, Colours.nth(series.size()), marks).withSymbol(Symbol.CIRCLE));
            });
    return Chart.of(title, Axis.of("Minimum length", Axis.Scale.WHOLE), y, series);
  }
}
