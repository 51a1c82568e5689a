package org.pepgraph.steps.inputs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.IntensityKind;
import org.pepgraph.core.formats.PeptideFormat;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.reading.ReadingRules;
import org.pepgraph.core.reading.RepeatedRows;
import org.pepgraph.core.sequence.HeaderRules;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Column;

/** The settings of a {@link PeptideInput} as the rules by which a file would be read. */
final class PortRules {
  private PortRules() {}

  /** For a step that reads no intensities. */
  static ReadingRules of(Execution execution, PeptideInput.Side side) {
    return of(execution, side, Optional.empty());
  }

  static ReadingRules withIntensities(Execution execution) {
    return of(execution, PeptideInput.SIDE, execution.get(SampleInput.INTENSITY_PATTERN));
  }

  /** For a table of anything else than peptides. */
  static ReadingRules ofSamples(Execution execution) {
    return rules(execution, "", "", "", execution.get(SampleInput.INTENSITY_PATTERN));
  }

  private static ReadingRules of(
      Execution execution, PeptideInput.Side side, Optional<Pattern> intensities) {
    List<Column> columns = execution.table(side.port()).columns();
    return rules(
        execution,
        chosen(execution.get(side.peptide()), columns, Role.SEQUENCE),
        chosen(execution.get(side.proteins()), columns, Role.PROTEINS),
        chosen(execution.get(PeptideInput.DECOY), columns, Role.DECOY),
        intensities);
  }

  private static ReadingRules rules(
      Execution execution,
      String peptide,
      String proteins,
      String decoy,
      Optional<Pattern> intensities) {
    String separators = execution.get(PeptideInput.SEPARATORS);
    return new ReadingRules(
        PeptideFormat.AUTO,
        ReadingRules.Filters.ADVISORY,
        new ReadingRules.Columns(peptide, proteins, decoy, "", Optional.empty(), intensities, ""),
        new ReadingRules.Names(
            accessions(execution),
            Optional.of(separators)
                .filter(given -> !given.equals(PeptideInput.SEPARATORS.defaultText())),
            List.of(),
            true),
        new ReadingRules.Intensities(IntensityKind.AUTO, true, true, RepeatedRows.AUTO, true),
        true);
  }

  static HeaderRules accessions(Execution execution) {
    return new HeaderRules(
        false, execution.get(PeptideInput.DECOY_PATTERN), HeaderRules.DEFAULT.contaminant());
  }

  /** The column's name, unless it is the one that the recogniser takes anyway. */
  private static String chosen(ColumnChoice choice, List<Column> columns, Role role) {
    int column = choice.locate(columns);
    if (!choice.isNamed()
        && !choice.name().equals(ColumnChoice.NONE)
        && column == PeptideInput.recognised(columns, role)) {
      return "";
    }
    return column < 0 ? ReadingRules.Columns.NONE : columns.get(column).name();
  }
}
