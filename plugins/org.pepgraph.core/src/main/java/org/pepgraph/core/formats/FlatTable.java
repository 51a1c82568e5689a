package org.pepgraph.core.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pepgraph.core.formats.TableLayout.Role;
import org.pepgraph.core.formats.TableLayout.Trait;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.peptides.PeptideCollector;
import org.pepgraph.core.peptides.PeptideNotation;

/** Reads a table with one header, in any of the {@link Layouts}. */
final class FlatTable {
  /** Sequences that are mostly longer than this are proteins. */
  private static final int LONGEST_USUAL_PEPTIDE = 100;

  private FlatTable() {}

  /** The first layout that fits. Of a format that the user chose, one is taken even unmarked. */
  static Optional<TableLayout> layout(Header header, ReadingRules rules) {
    String chosen = rules.columns().sequence();
    boolean automatic = rules.format() == PeptideFormat.AUTO;
    List<TableLayout> layouts =
        Layouts.FLAT.stream()
            .filter(layout -> automatic || layout.format() == rules.format())
            .toList();
    if (!chosen.isEmpty() && header.named(chosen) < 0) {
      return Optional.empty();
    }
    List<TableLayout> usable =
        layouts.stream().filter(l -> header.has(l.selector(Role.SEQUENCE))).toList();
    return usable.stream()
        .filter(layout -> header.has(layout.marks()))
        .findFirst()
        .or(() -> chosen.isEmpty() ? last(usable) : last(layouts));
  }

  private static Optional<TableLayout> last(List<TableLayout> layouts) {
    return layouts.stream().reduce((first, second) -> second);
  }

  static void read(DelimitedText text, Intake intake) {
    Header header = new Header(text.header());
    if (!text.recognised() && isListOfPeptides(text)) {
      text.readHeaderAsRow();
      header = new Header(List.of("peptide"));
    }
    Optional<TableLayout> found = layout(header, intake.rules());
    if (found.isEmpty()) {
      throw unknown(header, intake);
    }
    TableLayout layout = found.get();
    boolean overflows = layout.is(Trait.PROTEINS_OVERFLOW);
    if (!overflows && hasRowNames(text, header)) {
      header = new Header(Stream.concat(Stream.of(""), text.header().stream()).toList());
    }
    HitColumns hits = new HitColumns(text, header, layout, intake);
    refuseProteins(text, header, hits.sequenceColumn(), intake);
    IntensityColumns intensities =
        new IntensityColumns(text, header, layout, hits.used(), intake, names -> names);
    int needed = Math.max(hits.used().length(), intensities.lastColumn() + 1);
    for (List<String> row; (row = text.next()) != null; ) {
      if (overflows && row.get(0).equalsIgnoreCase("DefaultDirection")) {
        continue;
      }
      Hit hit = hits.read(row);
      if (hit == null) {
        continue;
      } else if (!overflows && filledWidth(row) > header.size()) {
        throw text.fault(
            "the row has "
                + filledWidth(row)
                + " cells, but the header only "
                + header.size()
                + ". A cell that holds the separator needs quotes.");
      } else if (text.width() < needed) {
        intake.tally("rows that end early, as in a file that is cut off", "line " + text.line());
      }
      IntensityColumns.Values values = intensities.read(row);
      PeptideCollector.Entry peptide = intake.add(hit);
      if (peptide != null) {
        intensities.add(values, hit, peptide);
      }
    }
  }

  private static int filledWidth(List<String> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).isBlank()) {
      width--;
    }
    return width;
  }

  /** R writes no header above the names of rows. */
  private static boolean hasRowNames(DelimitedText text, Header header) {
    List<List<String>> rows = text.preview();
    return rows.stream().allMatch(row -> row.size() == header.size() + 1)
        && rows.stream().anyMatch(row -> filledWidth(row) > header.size())
        && rows.stream().allMatch(row -> Numbers.isNumber(row.get(0)));
  }

  private static boolean isListOfPeptides(DelimitedText text) {
    return Stream.concat(Stream.of(text.header()), text.preview().stream())
        .allMatch(
            row -> {
              String sequence = filledWidth(row) == 1 ? PeptideNotation.bare(row.get(0)) : null;
              // A word in mixed case is a header that we do not know.
              return sequence != null
                  && (sequence.equals(row.get(0)) || !row.get(0).matches("[A-Za-z_.-]+"));
            });
  }

  private static void refuseProteins(DelimitedText text, Header header, int column, Intake intake) {
    if (NumericColumns.holdsNumbers(text, column) && header.has(Layouts.PROTEIN_LEVEL)) {
      throw proteinLevel(
          intake, "The column " + InputException.quote(header.name(column)) + " only counts them.");
    }
    long proteins =
        text.preview().stream()
            .map(row -> PeptideNotation.bare(Header.cell(row, column)))
            .filter(sequence -> sequence != null && sequence.length() > LONGEST_USUAL_PEPTIDE)
            .count();
    if (2 * proteins > text.preview().size()) {
      throw proteinLevel(intake, "Its sequences are whole proteins.");
    }
  }

  static InputException proteinLevel(Intake intake, String detail) {
    return intake.fault(
        "this file lists proteins and holds no peptides. Choose the program's peptide or PSM table. "
            + detail);
  }

  private static InputException unknown(Header header, Intake intake) {
    ReadingRules rules = intake.rules();
    if (!rules.columns().sequence().isEmpty()) {
      return intake.fault(
          "there is no column "
              + InputException.quote(rules.columns().sequence())
              + ". "
              + header.listing());
    } else if (rules.format() != PeptideFormat.AUTO && rules.format() != PeptideFormat.PLAIN) {
      String needed =
          Layouts.FLAT.stream()
              .filter(layout -> layout.format() == rules.format())
              .map(
                  layout ->
                      InputException.quote(layout.selector(Role.SEQUENCE).split("\\|", -1)[0]))
              .distinct()
              .collect(Collectors.joining(" or "));
      return intake.fault(
          "the format '" + rules.format() + "' needs a column " + needed + ". " + header.listing());
    }
    String needed =
        "A column of peptide sequences is needed: call it 'peptide' or 'sequence', or choose it as"
            + " the peptide column. "
            + header.listing();
    return header.has(Layouts.PROTEIN_LEVEL)
        ? proteinLevel(intake, needed)
        : intake.fault("the layout of this table is unknown. " + needed);
  }
}
