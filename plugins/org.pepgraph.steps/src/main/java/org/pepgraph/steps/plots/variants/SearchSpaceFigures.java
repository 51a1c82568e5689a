package org.pepgraph.steps.plots.variants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.pepgraph.core.variants.PathCounter;
import org.pepgraph.core.variants.SearchSpace;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.figure.Series;
import org.pepgraph.steps.figure.Symbol;
import org.pepgraph.steps.forms.SearchSpaceTables;

/** The figures of counted entries. */
public final class SearchSpaceFigures {
  private static final String TITLE = "Possible peptides per entry";

  /** A curve keeps every rank at first, and then one in this many. */
  private static final int RANKS_PER_STEP = 100;

  private static final int RANKS_WITH_DOTS = 40;

  /** The power of ten up to which a second panel shows what a few huge counts would flatten. */
  private static final int CLOSE_UP = 10;

  private SearchSpaceFigures() {}

  /** Figure 5 of Lux et al.: how the count grows with isoforms and with variants. */
  public static Figure perEntry(SearchSpaceTables counts) {
    List<SearchSpace> spaces = counts.spaces();
    List<Series> curves =
        List.of(
            curve(spaces, SearchSpace.Total.ALL, "all chosen features", Colours.RED).withWeight(4),
            curve(spaces, SearchSpace.Total.VARIANTS_ONLY, "variants only", Colours.ORANGE),
            curve(spaces, SearchSpace.Total.ISOFORMS_ONLY, "isoforms only", Colours.BLUE),
            curve(spaces, SearchSpace.Total.NO_FEATURES, "no features", Colours.DARK_GREY));
    Axis.Scale scale = spaces.size() > RANKS_WITH_DOTS ? Axis.Scale.LOG : Axis.Scale.WHOLE;
    Axis ranks =
        Axis.of("Rank of the entry", scale)
            .within(1, scale == Axis.Scale.WHOLE ? spaces.size() : Double.NaN);
    Axis peptides = Axis.of("Peptides", Axis.Scale.EXPONENT);
    String caption = "Each curve ranks the entries by its own count, with no bound applied.";
    boolean steep = curves.get(0).marks().stream().anyMatch(mark -> mark.y() > 2 * CLOSE_UP);
    Chart whole =
        Chart.of(steep ? "All counts" : "", ranks, peptides.within(0, Double.NaN), curves);
    if (!steep) {
      return Figure.of(TITLE, caption, whole);
    }
    Chart closeUp = Chart.of("Capped at 10¹⁰", ranks, peptides.within(0, CLOSE_UP), curves);
    return Figure.grid(TITLE, caption, 2, List.of(whole, closeUp));
  }

  private static Series curve(
      List<SearchSpace> spaces, SearchSpace.Total total, String name, String colour) {
    record Counted(String accession, BigInteger paths) {}

    List<Counted> ranked =
        spaces.stream()
            .map(space -> new Counted(space.accession(), space.paths(total)))
            .sorted(Comparator.comparing(Counted::paths).reversed())
            .toList();
    List<Mark> marks = new ArrayList<>();
    int next = 1;
    for (int rank = 1; rank <= ranked.size(); rank++) {
      if (rank == next || rank == ranked.size()) {
        Counted entry = ranked.get(rank - 1);
        marks.add(mark(rank, entry.paths(), entry.accession()));
        next = rank + 1 + rank / RANKS_PER_STEP;
      }
    }
    Series line = Series.line(name, colour, marks);
    return ranked.size() > RANKS_WITH_DOTS ? line : line.withSymbol(Symbol.CIRCLE);
  }

  private static Mark mark(int x, BigInteger paths, String subject) {
    return Mark.at(x, SearchSpace.log10(paths))
        .withTip(subject + ": " + SearchSpace.rounded(paths));
  }

  private static Chart by(SearchSpaceTables counts, PathCounter.Measure measure, String label) {
    List<BigInteger> sums = counts.sum(measure);
    List<Mark> marks = new ArrayList<>();
    for (int value = 0; value < sums.size() - 1; value++) {
      if (sums.get(value).signum() > 0) {
        marks.add(mark(value, sums.get(value), label + " " + value));
      }
    }
    return Chart.of(
        "",
        Axis.of(label, Axis.Scale.WHOLE),
        Axis.of("Peptides", Axis.Scale.EXPONENT),
        List.of(Series.points("", Colours.BLUE, marks)));
  }

  /** What the view and the report show. */
  public static List<Section> sections(SearchSpaceTables counts) {
    return List.of(
        Section.of(
            "Search space",
            new Paragraph(summary(counts)),
            perEntry(counts),
            Figure.grid(
                "Peptides of all entries",
                "Each panel applies no bound on the other two measures.",
                3,
                List.of(
                    by(counts, PathCounter.Measure.MISSED_CLEAVAGES, "Missed cleavages"),
                    by(counts, PathCounter.Measure.LENGTH, "Length"),
                    by(counts, PathCounter.Measure.VARIANTS, "Variants")))));
  }

  /** The totals in a sentence. */
  public static String summary(SearchSpaceTables counts) {
    return String.format(
        Locale.ROOT,
        "%,d %s: %s possible peptides, %s within the bounds, %s without any feature or bound.",
        counts.spaces().size(),
        counts.spaces().size() == 1 ? "entry" : "entries",
        SearchSpace.rounded(counts.sum(SearchSpace.Total.ALL)),
        SearchSpace.rounded(counts.sum(SearchSpace.Total.BOUNDED)),
        SearchSpace.rounded(counts.sum(SearchSpace.Total.NO_FEATURES)));
  }
}
