package org.pepgraph.steps.figure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.IntStream;

/** Made-up figures with every kind of panel and series. */
public final class Samples {
  public static final String MARKUP = "</script><b>\"x\"&'y'";

  private static final Axis ABC = Axis.categories("Sample", List.of("A", "B", MARKUP));

  private Samples() {}

  public static List<Section> sections() {
    Catalogue catalogue =
        new Catalogue(
            "Protein",
            List.of(
                new Catalogue.Entry("P10", List.of("albumin"), List.of(drawing())),
                new Catalogue.Entry("P1", List.of(), List.of(Figure.empty("P1", "No peptides.")))));
    Listing listing =
        new Listing(List.of("name", "size"), List.of(List.of(MARKUP, "9"), List.of("b", "1,200")));
    return List.of(
        Section.of("Charts", new Paragraph(MARKUP), charts(), listing),
        Section.of("Proteins", catalogue));
  }

  public static Figure charts() {
    List<Mark> marks = List.of(Mark.at(0, 1), Mark.at(1, 30), Mark.at(2, 2000).labelled("2,000"));
    List<Mark> intervals =
        List.of(
            Mark.at(0, 1).between(0.5, 1.4),
            Mark.at(1, -1).between(NEGATIVE_INFINITY, -0.2),
            Mark.at(2, NaN).between(0.3, POSITIVE_INFINITY));
    List<Mark> band =
        IntStream.range(0, 6)
            .mapToObj(i -> Mark.at(i, i % 3).between(i % 3 - 1, i % 3 + 1))
            .toList();
    ColourScale scale = ColourScale.diverging("r", 1);
    List<Mark> cells =
        IntStream.range(0, 9)
            .mapToObj(i -> Mark.at(i % 3, Math.floorDiv(i, 3)).coloured(scale.colour(i / 4.0 - 1)))
            .toList();
    Axis value = Axis.linear("Value");
    Series peptides =
        Series.segments(
            "peptide",
            Colours.BLUE,
            List.of(Mark.span(5, 30, 1), Mark.span(25, 60, -0.5).withOpacity(0.4).labelled("ph")));
    List<Series> stacks =
        List.of(
            Series.stackedBars("a", Colours.RED, marks),
            Series.stackedBars("b", Colours.BLUE, marks));
    List<Series> groups =
        List.of(Series.bars("a", Colours.RED, marks), Series.bars("b", Colours.BLUE, marks));
    return Figure.grid(
        "Charts",
        "Every kind of series.",
        2,
        List.of(
            Chart.of("Stacked", ABC, value, stacks).flip(),
            Chart.of("Grouped", ABC, Axis.of("Count", Axis.Scale.LOG), groups),
            Chart.of("Line", value, value, List.of(Series.line("mean", Colours.GREEN, band))),
            Chart.of(
                    "Points",
                    ABC,
                    value,
                    List.of(Series.ruleAtY("", 0), Series.points("ratio", Colours.BLUE, intervals)))
                .flip(),
            Chart.of("Segments", Axis.of("Residue", Axis.Scale.WHOLE), value, List.of(peptides)),
            Chart.of("Cells", ABC, ABC, List.of(Series.cells(cells))).withLegend(scale.legend()),
            Chart.of("Empty", ABC, value, List.of())));
  }

  public static Figure drawing() {
    List<Drawing.Node> nodes =
        List.of(
            Drawing.Node.at(0.1, 0.5, Symbol.BOX, Colours.SKY).labelled("MK", Drawing.Side.INSIDE),
            Drawing.Node.at(0.5, 0.5, Symbol.CIRCLE, Colours.GREEN)
                .labelled(MARKUP, Drawing.Side.HANGING)
                .withTip(MARKUP),
            Drawing.Node.at(0.9, 0.5, Symbol.BOX, Colours.WHITE)
                .labelled("PEPTIDER", Drawing.Side.INSIDE)
                .outlined(Colours.ORANGE));
    List<Drawing.Link> links =
        List.of(Drawing.Link.between(0, 1), Drawing.Link.arrow(0, 2, Colours.RED, 40, "skip"));
    return Figure.of("Drawing", "", new Drawing("", "A note", 22, nodes, links, List.of()));
  }
}
