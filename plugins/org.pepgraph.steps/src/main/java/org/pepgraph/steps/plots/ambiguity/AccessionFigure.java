package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pepgraph.core.statistics.Ambiguity;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Share;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.figure.Series;

/** The ambiguity of some datasets, counted by accession, side by side. */
public final class AccessionFigure {
  private static final String TITLE = "Ambiguity by accession";

  private AccessionFigure() {}

  public static Section section(List<Census> censuses) {
    List<Block> blocks = new ArrayList<>();
    for (Census census : censuses) {
      Ambiguity ambiguity = census.ambiguity();
      blocks.add(
          new Paragraph(
              String.format(
                  Locale.ROOT,
                  "%s: %,d of %,d proteins share a peptide with another, and %,d of %,d peptides are specific to one protein.",
                  census.key(),
                  ambiguity.ambiguousProteins(),
                  ambiguity.proteins(),
                  ambiguity.specificPeptides(),
                  ambiguity.specificPeptides() + ambiguity.sharedPeptides())));
    }
    blocks.add(of(censuses));
    return new Section(TITLE, blocks);
  }

  public static Figure of(List<Census> censuses) {
    if (censuses.stream().allMatch(census -> census.ambiguity().proteins() == 0)) {
      return Figure.empty(TITLE, "There are no proteins.");
    }
    List<String> sizes = censuses.get(0).componentSizes().stream().map(Share::category).toList();
    return Figure.grid(
        TITLE,
        "A specific peptide belongs to one accession. A component is a set of proteins linked by shared peptides.",
        2,
        List.of(
            bars(
                censuses,
                "Peptides",
                "",
                List.of("specific", "shared"),
                c -> List.of(c.ambiguity().specificPeptides(), c.ambiguity().sharedPeptides())),
            bars(
                censuses,
                "Proteins",
                "",
                List.of("alone in their component", "with others"),
                c ->
                    List.of(
                        c.ambiguity().singleProteinComponents(),
                        c.ambiguity().ambiguousProteins())),
            bars(
                censuses,
                "Components",
                "",
                List.of("one protein", "several proteins"),
                c ->
                    List.of(
                        c.ambiguity().singleProteinComponents(),
                        c.ambiguity().multiProteinComponents())),
            bars(
                censuses,
                "Components",
                "Proteins in the component",
                sizes.subList(1, sizes.size()),
                c -> c.componentSizes().stream().skip(1).map(Share::count).toList())));
  }

  private static Chart bars(
      List<Census> censuses,
      String counted,
      String axis,
      List<String> categories,
      Function<Census, List<? extends Number>> counts) {
    List<Series> series = new ArrayList<>();
    for (Census census : censuses) {
      List<? extends Number> values = counts.apply(census);
      List<Mark> marks =
          IntStream.range(0, values.size())
              .mapToObj(i -> Mark.at(i, values.get(i).doubleValue()))
              .toList();
      series.add(
          Series.bars(
              census.key().toString(), series.isEmpty() ? Colours.GREY : Colours.BLUE, marks));
    }
    return Chart.of(
        "", Axis.categories(axis, categories), Axis.of(counted, Axis.Scale.WHOLE), series);
  }
}
