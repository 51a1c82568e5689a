package org.pepgraph.steps.inputs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.ColumnChoice;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;

/**
 * The port and the column settings of every step that takes a table of peptides, with defaults that
 * fit Pepgraph's own tables and those of PIA and OpenMS.
 */
public final class PeptideInput {
  public static final Input PORT =
      Input.table(
          "Peptides",
          "A table with a peptide column: from a Pepgraph node, from PIA Analysis, from OpenMS's"
              + " IDTextReader, ConsensusTextReader or MzTabReader, or your own.");

  private static final List<String> PEPTIDE_NAMES =
      List.of(
          "peptide",
          "sequence",
          "peptide sequence",
          "stripped sequence",
          "peptide id",
          "annotated sequence",
          "modified sequence");
  private static final List<String> PROTEIN_NAMES =
      List.of(
          "proteins",
          "protein",
          "accessions",
          "accession",
          "protein ids",
          "protein id",
          "protein accessions");
  private static final Set<Column.Type> PROTEIN_TYPES =
      Set.of(Column.Type.TEXT, Column.Type.LIST, Column.Type.INTEGER);
  private static final String PEPTIDE_HELP = "The peptide of each row.";
  private static final String PROTEIN_HELP =
      "The proteins of each row: a list, a delimited text, or a single accession.";

  public static final Setting<ColumnChoice> PEPTIDE =
      Setting.named("peptide-column", "Peptide column", PEPTIDE_HELP)
          .column(PORT, Columns.NAMES, PEPTIDE_NAMES);

  private static final Setting.Named PROTEIN_COLUMN =
      Setting.named("protein-column", "Protein column", PROTEIN_HELP);

  public static final Setting<ColumnChoice> PROTEINS =
      PROTEIN_COLUMN.column(PORT, PROTEIN_TYPES, PROTEIN_NAMES);
  public static final Setting<ColumnChoice> OPTIONAL_PROTEINS =
      PROTEIN_COLUMN.optionalColumn(PORT, PROTEIN_TYPES, PROTEIN_NAMES);

  public static final Setting<String> SEPARATORS =
      Setting.named(
              "protein-separators",
              "Protein separators",
              "Each of these characters parts accessions in a text cell, unless a backslash"
                  + " precedes it. Leave it empty if a cell is always one accession.")
          .text(";,");

  public static final Setting<ColumnChoice> DECOY =
      Setting.named("decoy-column", "Decoy column", "Rows that hold true, 1 or + here are decoys.")
          .optionalColumn(
              PORT,
              Columns.YES_OR_NO,
              List.of("decoy", "is decoy", "reverse", "opt_global_cv_MS:1002217_decoy_peptide"));

  public static final Setting<Optional<Pattern>> DECOY_PATTERN =
      Setting.named(
              "decoy-pattern",
              "Decoy pattern",
              "Proteins whose identifier holds a match of this regular expression are decoys, and"
                  + " are left out with a warning. Leave it empty to keep them.")
          .pattern(Accessions.DECOY_PATTERN);

  /** All that {@link PeptideRows} reads, for a step that can do without proteins. */
  public static final Declaration.Section COLUMNS =
      Declaration.Section.of(
          "Peptide table", PEPTIDE, OPTIONAL_PROTEINS, SEPARATORS, DECOY, DECOY_PATTERN);

  /** The same for a step that needs them. */
  public static final Declaration.Section COLUMNS_WITH_PROTEINS =
      Declaration.Section.of("Peptide table", PEPTIDE, PROTEINS, SEPARATORS, DECOY, DECOY_PATTERN);

  /** The columns of one of several peptide tables that a step takes. */
  public record Side(Input port, Setting<ColumnChoice> peptide, Setting<ColumnChoice> proteins) {}

  private PeptideInput() {}

  /** Column settings whose keys and labels start with the port's name. */
  public static Side side(Input port) {
    String key = port.name().toLowerCase(Locale.ROOT);
    return new Side(
        port,
        Setting.named(key + "-peptide-column", port.name() + ": peptide column", PEPTIDE_HELP)
            .column(port, Columns.NAMES, PEPTIDE_NAMES),
        Setting.named(key + "-protein-column", port.name() + ": protein column", PROTEIN_HELP)
            .column(port, PROTEIN_TYPES, PROTEIN_NAMES));
  }
}
