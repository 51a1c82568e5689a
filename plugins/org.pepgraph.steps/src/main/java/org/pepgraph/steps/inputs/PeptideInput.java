package org.pepgraph.steps.inputs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pepgraph.core.formats.PlainTables;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.reading.Recognition;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;

/**
 * The port and the column settings of every step that takes a table of peptides, whose columns are
 * recognised like those of a file.
 */
public final class PeptideInput {
  public static final Input PORT =
      Input.table(
          "Peptides",
          "A table with a peptide column: from a Pepgraph node, from PIA Analysis, from OpenMS's"
              + " IDTextReader, ConsensusTextReader or MzTabReader, or your own.");

  private static final Set<Column.Type> PROTEIN_TYPES =
      Set.of(Column.Type.TEXT, Column.Type.LIST, Column.Type.INTEGER);
  private static final String PEPTIDE_HELP = "The peptide of each row.";
  private static final String PROTEIN_HELP =
      "The proteins of each row: a list, a delimited text, or a single accession.";

  public static final Setting<ColumnChoice> PEPTIDE =
      column(
          Setting.named("peptide-column", "Peptide column", PEPTIDE_HELP),
          PORT,
          Role.SEQUENCE,
          false);

  private static final Setting.Named PROTEIN_COLUMN =
      Setting.named("protein-column", "Protein column", PROTEIN_HELP);

  public static final Setting<ColumnChoice> PROTEINS =
      column(PROTEIN_COLUMN, PORT, Role.PROTEINS, false);
  public static final Setting<ColumnChoice> OPTIONAL_PROTEINS =
      column(PROTEIN_COLUMN, PORT, Role.PROTEINS, true);

  public static final Setting<String> SEPARATORS =
      Setting.named(
              "protein-separators",
              "Protein separators",
              "With ;, the accessions in a text cell are separated as the table's format has it. Otherwise"
                  + " each of these characters separates them, unless a backslash precedes it. Leave"
                  + " it empty if a cell is always one accession.")
          .text(";,");

  public static final Setting<ColumnChoice> DECOY =
      column(
          Setting.named(
              "decoy-column",
              "Decoy column",
              "Rows that hold true, 1, + or decoy here are decoys."),
          PORT,
          Role.DECOY,
          true);

  public static final Setting<Optional<Pattern>> DECOY_PATTERN =
      Setting.named(
              "decoy-pattern",
              "Decoy pattern",
              "Proteins whose identifier holds a match of this regular expression are decoys, and"
                  + " are left out with a warning. Leave it empty to keep them.")
          .pattern(Accessions.DECOY_PATTERN)
          .formerly(Accessions.FIRST_DECOY_PATTERN);

  /** All that {@link PeptideRows} reads, for a step that can do without proteins. */
  public static final Declaration.Section COLUMNS =
      Declaration.Section.of(
          "Peptide table", PEPTIDE, OPTIONAL_PROTEINS, SEPARATORS, DECOY, DECOY_PATTERN);

  /** The same for a step that needs them. */
  public static final Declaration.Section COLUMNS_WITH_PROTEINS =
      Declaration.Section.of("Peptide table", PEPTIDE, PROTEINS, SEPARATORS, DECOY, DECOY_PATTERN);

  /** The columns of one of several peptide tables that a step takes. */
  public record Side(Input port, Setting<ColumnChoice> peptide, Setting<ColumnChoice> proteins) {}

  static final Side SIDE = new Side(PORT, PEPTIDE, OPTIONAL_PROTEINS);

  private PeptideInput() {}

  /** Column settings whose keys and labels start with the port's name. */
  public static Side side(Input port) {
    String key = port.name().toLowerCase(Locale.ROOT);
    return new Side(
        port,
        column(
            Setting.named(key + "-peptide-column", port.name() + ": peptide column", PEPTIDE_HELP),
            port,
            Role.SEQUENCE,
            false),
        column(
            Setting.named(key + "-protein-column", port.name() + ": protein column", PROTEIN_HELP),
            port,
            Role.PROTEINS,
            false));
  }

  /**
   * A column that is found as in a file. If that one is of the wrong type, the next usual name is.
   */
  private static Setting<ColumnChoice> column(
      Setting.Named setting, Input port, Role role, boolean optional) {
    Set<Column.Type> types =
        switch (role) {
          case SEQUENCE -> Columns.NAMES;
          case PROTEINS -> PROTEIN_TYPES;
          default -> Columns.YES_OR_NO;
        };
    List<String> usual = DelimitedList.split(PlainTables.ANY.selector(role).split(",", -1)[0], "|");
    return setting.column(
        new Editor.ColumnOf(port, types, optional), usual, columns -> recognised(columns, role));
  }

  /** The column that has this role in a file with the same header, or -1. */
  static int recognised(List<Column> columns, Role role) {
    return Recognition.column(columns.stream().map(Column::name).toList(), role);
  }
}
