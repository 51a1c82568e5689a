package org.pepgraph.steps.inputs;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.incidence.IncidenceBuilder;
import org.pepgraph.core.input.SourceRow;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.PeptideNotation;
import org.pepgraph.core.reading.RecognisedTable;
import org.pepgraph.core.sequence.Proteome;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** Reads the rows of a {@link PeptideInput}, and counts those that hold no target peptide. */
public final class PeptideRows {
  /** What OpenMS and mzTab write where there is nothing. */
  private static final Set<String> PLACEHOLDERS = Set.of("UNIDENTIFIED_PEPTIDE", "null");

  /**
   * A row's peptide as written, and its target proteins, of which there may be none.
   *
   * @param notation the peptide as {@link PeptideNotation} understands it
   */
  public record Entry(String peptide, String notation, List<String> proteins) {
    /** The sequence without modifications; a name that is no sequence as it is. */
    public String bare() {
      return Objects.requireNonNullElse(PeptideNotation.bare(notation), peptide);
    }
  }

  private final Table table;
  private final PortTable source;
  private final @Nullable RecognisedTable recognised;
  private final int peptide;
  private final int proteins;
  private final int decoy;
  private final TargetProteins targets;
  private final Tally withoutPeptide = new Tally();
  private final Tally proteinsAlone = new Tally();
  private final Tally withoutProtein = new Tally();

  public PeptideRows(Execution execution) {
    this(execution, PeptideInput.SIDE);
  }

  public PeptideRows(Execution execution, PeptideInput.Side side) {
    table = execution.table(side.port());
    source = new PortTable(table, side.port());
    peptide = execution.column(side.peptide());
    proteins = execution.column(side.proteins());
    decoy = execution.get(PeptideInput.DECOY).locate(table.columns());
    targets = new TargetProteins(PortRules.accessions(execution));
    // With neither separators nor a decoy pattern, the user has asked for opaque names.
    boolean opaque =
        execution.get(PeptideInput.SEPARATORS).isEmpty()
            && execution.get(PeptideInput.DECOY_PATTERN).isEmpty();
    recognised =
        opaque
            ? null
            : new RecognisedTable(source, PortRules.of(execution, side), execution.monitor());
  }

  /** The number of residues; of a name that is no sequence, the number of its characters. */
  public static int length(String name) {
    return new Entry(name, name, List.of()).bare().length();
  }

  /** The row's content; null for a decoy, a rejected match or a row without a peptide. */
  public @Nullable Entry read(Row row) {
    String name = row.text(peptide);
    if (name.isEmpty() || (recognised != null && PLACEHOLDERS.contains(name))) {
      withoutPeptide.add(row.place());
      return null;
    }
    return entry(row, name);
  }

  private @Nullable Entry entry(Row row, String name) {
    SourceRow cells = source.view(row);
    RecognisedTable.Match match =
        recognised == null
            ? new RecognisedTable.Match(proteinsOf(row), row.flag(decoy))
            : recognised.read(cells);
    List<String> found = match == null ? null : targets.of(name, match.proteins(), match.decoy());
    return found == null
        ? null
        : new Entry(name, recognised == null ? name : recognised.peptide(cells), found);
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

  /** The row's proteins, decoys included. */
  public List<String> proteinsOf(Row row) {
    if (recognised != null) {
      return recognised.proteins(source.view(row));
    } else if (proteins >= 0 && row.get(proteins) instanceof String whole) {
      return whole.isBlank() ? List.of() : List.of(whole.strip());
    }
    return row.names(proteins, "");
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

  /** Warns of what was left out, and of accessions that seem to be misread. */
  public void report(Monitor monitor) {
    withoutPeptide.warn(monitor, "Rows without a peptide left out");
    withoutProtein.warn(monitor, "Rows without a protein left out");
    proteinsAlone.warn(
        monitor, "Rows without a peptide, whose proteins are counted but in no graph");
    targets.report(monitor);
    if (recognised != null) {
      recognised.report();
      targets.check(monitor);
    }
  }

  /** Says how many of the accessions that were read a database lacks. */
  public void compare(Proteome database, Monitor monitor) {
    targets.compare(database, monitor);
  }
}
