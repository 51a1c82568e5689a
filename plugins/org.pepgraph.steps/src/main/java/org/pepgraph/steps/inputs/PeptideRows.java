package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.PeptideNotation;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** Reads the rows of a {@link PeptideInput}, and counts those that hold no target peptide. */
public final class PeptideRows {
  /** What OpenMS and mzTab write where there is nothing. */
  private static final Set<String> PLACEHOLDERS =
      Set.of("UNIDENTIFIED_PEPTIDE", "UNIDENTIFIED_PROTEIN", "null");

  /** A row's peptide as written, and its target proteins, of which there may be none. */
  public record Entry(String peptide, List<String> proteins) {
    /** The sequence without modifications; a name that is no sequence as it is. */
    public String bare() {
      return Objects.requireNonNullElse(PeptideNotation.bare(peptide), peptide);
    }
  }

  private final Table table;
  private final int peptide;
  private final int proteins;
  private final int decoy;
  private final String separators;
  private final Set<String> placeholders;
  private final Optional<Pattern> decoyPattern;
  private final SortedSet<String> decoyProteins = new TreeSet<>();
  private final Set<String> targetProteins = new HashSet<>();
  private final Tally withoutPeptide = new Tally();
  private final Tally proteinsAlone = new Tally();
  private final Tally decoyRows = new Tally();

  private final Tally withoutProtein = new Tally();

  public PeptideRows(Execution execution) {
    this(
        execution,
        new PeptideInput.Side(
            PeptideInput.PORT, PeptideInput.PEPTIDE, PeptideInput.OPTIONAL_PROTEINS));
  }

  public PeptideRows(Execution execution, PeptideInput.Side side) {
    table = execution.table(side.port());
    peptide = execution.column(side.peptide());
    proteins = execution.column(side.proteins());
    decoy = execution.get(PeptideInput.DECOY).locate(table.columns());
    separators = execution.get(PeptideInput.SEPARATORS);
    decoyPattern = execution.get(PeptideInput.DECOY_PATTERN);
    // With neither separators nor a decoy pattern, the user has asked for opaque names.
    placeholders = separators.isEmpty() && decoyPattern.isEmpty() ? Set.of() : PLACEHOLDERS;
  }

  /** The number of residues; of a name that is no sequence, the number of its characters. */
  public static int length(String name) {
    return new Entry(name, List.of()).bare().length();
  }

  /** The row's content; null for a decoy or a row without a peptide. */
  public @Nullable Entry read(Row row) {
    String name = row.text(peptide);
    if (name.isEmpty() || placeholders.contains(name)) {
      withoutPeptide.add(row.place());
      return null;
    }
    return entry(row, name);
  }

  private @Nullable Entry entry(Row row, String name) {
    List<String> targets = new ArrayList<>();
    boolean anyDecoy = false;
    for (String accession : proteinsOf(row)) {
      if (isDecoy(accession)) {
        anyDecoy = true;
      } else if (!placeholders.contains(accession)) {
        targets.add(accession);
      }
    }
    if (row.flag(decoy) || (anyDecoy && targets.isEmpty())) {
      decoyRows.add(name);
      return null;
    }
    return new Entry(name, targets);
  }

  /** Like {@link #read}, but also null for a row without a protein. */
  public @Nullable Entry readWithProteins(Row row) {
    Entry entry = read(row);
    if (entry != null && entry.proteins.isEmpty()) {
      withoutProtein.add(entry.peptide + " in " + row.place());
      return null;
    }
    return entry;
  }

  /** Like {@link #readWithProteins}, but gives a row that has only proteins, with an empty name. */
  public @Nullable Entry readForGraph(Row row) {
    boolean onlyProteins = row.text(peptide).isEmpty() && !proteinsOf(row).isEmpty();
    if (onlyProteins) {
      proteinsAlone.add(proteinsOf(row).get(0) + " in " + row.place());
    }
    return onlyProteins ? entry(row, "") : readWithProteins(row);
  }

  /** The row's proteins as they are written. */
  public List<String> proteinsOf(Row row) {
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

  /** Reads the whole table as bare sequences, and passes on each row's sequence or else null. */
  public Incidence incidence(Monitor monitor, Consumer<@Nullable String> sequences) {
    IncidenceBuilder incidence = new IncidenceBuilder();
    table.scan(
        monitor,
        row -> {
          Entry entry = readWithProteins(row);
          if (entry == null) {
            sequences.accept(null);
          } else {
            String bare = entry.bare();
            incidence.add(bare, bare.length(), entry.proteins);
            sequences.accept(bare);
          }
        });
    report(monitor);
    return incidence.build();
  }

  /** Warns of what was left out. */
  public void report(Monitor monitor) {
    withoutPeptide.warn(monitor, "Rows without a peptide left out");
    withoutProtein.warn(monitor, "Rows without a protein left out");
    proteinsAlone.warn(
        monitor, "Rows without a peptide, whose proteins are counted but in no graph");
    decoyRows.warn(monitor, "Decoy rows left out");
    Tally.of(decoyProteins).warn(monitor, "Decoy proteins left out");
  }
}
