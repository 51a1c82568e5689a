package org.pepgraph.steps.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.PeptideNotation;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Row;

/** Reads the rows of a {@link PeptideInput}, and counts those that hold no target peptide. */
public final class PeptideRows {
  /** What OpenMS and mzTab write where there is nothing. */
  private static final Set<String> PLACEHOLDERS =
      Set.of("UNIDENTIFIED_PEPTIDE", "UNIDENTIFIED_PROTEIN", "null");

  /** A row's peptide as written, and its target proteins, of which there may be none. */
  public record Entry(String peptide, List<String> proteins) {}

  private final int peptide;
  private final int proteins;
  private final int decoy;
  private final String separators;
  private final Optional<Pattern> decoyPattern;
  private final SortedSet<String> decoyProteins = new TreeSet<>();
  private final Set<String> targetProteins = new HashSet<>();
  private final Tally withoutPeptide = new Tally();
  private final Tally decoyRows = new Tally();

  public PeptideRows(Execution execution) {
    peptide = execution.column(PeptideInput.PEPTIDE);
    proteins = execution.column(PeptideInput.OPTIONAL_PROTEINS);
    decoy = execution.column(PeptideInput.DECOY);
    separators = execution.get(PeptideInput.SEPARATORS);
    decoyPattern = execution.get(PeptideInput.DECOY_PATTERN);
  }

  /** The number of residues; of a name that is no sequence, the number of its characters. */
  public static int length(String name) {
    return Objects.requireNonNullElse(PeptideNotation.bare(name), name).length();
  }

  /** The row's content; null for a decoy or a row without a peptide. */
  public @Nullable Entry read(Row row) {
    String name = row.text(peptide);
    if (name.isEmpty() || PLACEHOLDERS.contains(name)) {
      withoutPeptide.add(row.place());
      return null;
    }
    List<String> targets = new ArrayList<>();
    boolean anyDecoy = false;
    for (String accession : proteinsOf(row)) {
      if (isDecoy(accession)) {
        anyDecoy = true;
      } else if (!PLACEHOLDERS.contains(accession)) {
        targets.add(accession);
      }
    }
    if (row.flag(decoy) || (anyDecoy && targets.isEmpty())) {
      decoyRows.add(name);
      return null;
    }
    return new Entry(name, targets);
  }

  private List<String> proteinsOf(Row row) {
    if (separators.isEmpty() && proteins >= 0 && row.get(proteins) instanceof String whole) {
      return whole.isBlank() ? List.of() : List.of(whole.strip());
    }
    return row.names(proteins, separators);
  }

  private boolean isDecoy(String accession) {
    if (decoyPattern.isEmpty() || targetProteins.contains(accession)) {
      return false;
    }
    boolean found = decoyPattern.get().matcher(accession).find();
    (found ? decoyProteins : targetProteins).add(accession);
    return found;
  }

  /** Warns of what was left out. */
  public void report(Monitor monitor) {
    withoutPeptide.warn(monitor, "Rows without a peptide left out");
    decoyRows.warn(monitor, "Decoy rows left out");
    Tally.of(decoyProteins).warn(monitor, "Decoy proteins left out");
  }
}
