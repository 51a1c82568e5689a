package org.pepgraph.core.reading;

import java.util.stream.Collectors;
import org.pepgraph.core.formats.ColumnNames;
import org.pepgraph.core.formats.Formats;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.formats.Trait;
import org.pepgraph.core.input.InputException;

/** Says why a table cannot be read, and what it lacks. */
final class UnknownLayout {
  private UnknownLayout() {}

  static InputException fault(Header header, FileReading reading) {
    ReadingRules rules = reading.rules();
    if (!rules.columns().sequence().isEmpty()) {
      return reading.fault(
          "there is no column "
              + InputException.quote(rules.columns().sequence())
              + ". "
              + header.listing());
    } else if (rules.format() != PeptideFormat.AUTO && rules.format() != PeptideFormat.PLAIN) {
      String needed =
          Formats.ALL.stream()
              .filter(
                  format -> format.program() == rules.format() && !format.is(Trait.REPORTERS_ONLY))
              .map(
                  format ->
                      InputException.quote(format.selector(Role.SEQUENCE).split("\\|", -1)[0]))
              .distinct()
              .collect(Collectors.joining(" or "));
      return reading.fault(
          "the format '"
              + rules.format()
              + "' needs "
              + (needed.isEmpty() ? "an XML file" : "a column " + needed)
              + ". "
              + header.listing());
    } else if (header.has("source name,comment[data file]")) {
      return reading.fault("this is an SDRF file, which holds no peptides. Give it as the design.");
    }
    String needed =
        "A column of peptide sequences is needed: call it 'peptide' or 'sequence', or choose it as the peptide column. "
            + header.listing();
    boolean sequences =
        header.names().stream().anyMatch(name -> ColumnNames.hasWord(name, "peptide", "seq"));
    return header.has(PlainTables.PROTEIN_LEVEL) && !sequences
        ? reading.proteinLevel(needed)
        : reading.fault("the layout of this table is unknown. " + needed);
  }
}
