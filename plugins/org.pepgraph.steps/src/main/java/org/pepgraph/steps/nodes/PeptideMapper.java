package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.digest.Digestion;
import org.pepgraph.core.mapping.Mapping;
import org.pepgraph.core.mapping.Match;
import org.pepgraph.core.mapping.PeptideSearch;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.PeptideNotation;
import org.pepgraph.core.sequence.Proteome;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PeptideRows;
import org.pepgraph.steps.inputs.ProteinInput;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** Peptides to the proteins that hold them. */
public final class PeptideMapper implements Step {
  public static final Setting<Mapping> MAPPING =
      Setting.named(
              "mapping",
              "Mapping",
              "enzyme: a peptide belongs to the proteins whose digestion yields it. substring: to"
                  + " all that contain it. auto: by enzyme, and by substring for the peptides left"
                  + " over.")
          .oneOf(Mapping.AUTO);

  public static final Setting<Integer> AMBIGUOUS_RESIDUES =
      Setting.named(
              "ambiguous-residues",
              "Ambiguous residues",
              "How many residues of a match may be an X in the protein, or a B for D or N, a Z for"
                  + " E or Q, a J for I or L.")
          .integer(0, 0, 5);

  /** Search engines clip the initiator, so here both forms count by default. */
  private static final Setting<Digestion.Methionine> METHIONINE =
      DigestionSettings.METHIONINE.withDefault("both");

  /** The settings that decide what matches. */
  public static final List<Setting<?>> SEARCH =
      List.of(
          MAPPING,
          DigestionSettings.I_EQUALS_L,
          AMBIGUOUS_RESIDUES,
          DigestionSettings.SPECIFICITY,
          DigestionSettings.ENZYMES,
          DigestionSettings.CUSTOM_RULE,
          DigestionSettings.MISSED_CLEAVAGES,
          METHIONINE);

  private static final List<Column> ADDED =
      List.of(
          Column.list("proteins", "The proteins that it maps to; missing if there is none."),
          Column.text("mapping", "How it was mapped: enzyme or substring."));

  private record Mapped(String peptide, Mapping.Result result) {}

  private record Position(String peptide, Match match) {}

  private static final Layout<Mapped> UNMATCHED_LAYOUT =
      new Layout<Mapped>()
          .with(Columns.PEPTIDE, Mapped::peptide)
          .with(Column.text("reason", "Why it maps to no protein."), m -> m.result.reason());

  private static final Layout<Position> POSITION_LAYOUT =
      new Layout<Position>()
          .with(Columns.PEPTIDE, Position::peptide)
          .with(Columns.PROTEIN, p -> p.match.protein().accession())
          .with(Column.integer("start", "Its first residue, from 1."), p -> p.match.start())
          .with(
              Column.integer("end", "Its last residue."),
              p -> p.match.start() + p.peptide.length() - 1)
          .with(
              Column.text("before", "The residue before it; missing at a terminus."),
              p -> flank(p.match.before()))
          .with(
              Column.text("after", "The residue after it; missing at a terminus."),
              p -> flank(p.match.after()))
          .with(
              Column.flag("enzymatic", "Whether the digestion yields it at this place."),
              p -> p.match.fit() == Match.Fit.ENZYMATIC);

  public static final Output PEPTIDES =
      Output.extending(
          PeptideInput.PORT, "Peptides", "Every row of the input, with its proteins.", ADDED);
  public static final Output UNMATCHED =
      Output.table("Unmatched", "The peptides without a protein.", UNMATCHED_LAYOUT.columns());
  public static final Output POSITIONS =
      Output.table(
          "Positions", "One row per place of a peptide in a protein.", POSITION_LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Peptide Mapper",
          "Finds all proteins of each measured peptide in a database.",
          """
          Many search engines list only some of a peptide's proteins, which makes shared peptides \
          look unique. This node only says how many of their accessions the database lacks, and \
          replaces a column named proteins. \
          Modifications and flanking residues in the peptide column are understood.

          Schork et al. (2022) map by enzyme, with and without the initiator methionine. Peptides \
          of any length are mapped; the Peptide-Protein Graph Builder applies length bounds. Decoy \
          rows get no proteins, and decoy proteins no peptides.""",
          List.of(PeptideInput.PORT, ProteinInput.PORT),
          List.of(
              new Declaration.Section("Mapping", SEARCH),
              PeptideInput.COLUMNS,
              ProteinInput.COLUMNS),
          List.of(PEPTIDES, UNMATCHED, POSITIONS));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    DigestionSettings.rule(settings);
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    Table table = execution.table(PeptideInput.PORT);
    PeptideRows rows = new PeptideRows(execution);
    List<@Nullable String> peptideOfRow = new ArrayList<>();
    SortedMap<String, Mapping.Result> results = new TreeMap<>();
    SortedSet<String> sequences = new TreeSet<>();
    table.scan(
        monitor.part(0, 0.3),
        row -> {
          PeptideRows.Entry entry = rows.read(row);
          String bare = entry == null ? null : PeptideNotation.bare(entry.notation());
          peptideOfRow.add(bare);
          if (bare != null) {
            sequences.add(bare);
          } else if (entry != null) {
            results.put(
                entry.peptide(),
                new Mapping.Result(List.of(), Mapping.AUTO, "not a peptide sequence"));
          }
        });
    rows.report(monitor);
    List<String> peptides = List.copyOf(sequences);
    Proteome database = ProteinInput.read(execution, monitor.part(0.3, 0.5));
    rows.compare(database, monitor);
    List<List<Match>> found = search(execution, database).find(peptides, monitor.part(0.5, 1));
    Mapping mapping = execution.get(MAPPING);
    for (int i = 0; i < peptides.size(); i++) {
      results.put(peptides.get(i), mapping.choose(found.get(i)));
    }
    List<Mapped> all =
        results.entrySet().stream().map(e -> new Mapped(e.getKey(), e.getValue())).toList();
    List<Mapped> unmatched = all.stream().filter(m -> m.result.matches().isEmpty()).toList();
    warn(all, unmatched, mapping, monitor);
    execution.set(
        PEPTIDES, new ExtendedTable(table, ADDED, row -> cells(peptideOfRow.get(row), results)));
    execution.set(UNMATCHED, UNMATCHED_LAYOUT.table(unmatched));
    execution.set(POSITIONS, POSITION_LAYOUT.table(() -> positions(all)));
  }

  private static PeptideSearch search(Execution execution, Proteome database) {
    Settings settings =
        execution
            .settings()
            .copying(execution.settings(), List.of(METHIONINE))
            .with(DigestionSettings.MIN_LENGTH, "1")
            .with(DigestionSettings.MAX_LENGTH, "0");
    return new PeptideSearch(
        database, DigestionSettings.digestion(settings), execution.get(AMBIGUOUS_RESIDUES));
  }

  private static @Nullable Object[] cells(
      @Nullable String peptide, Map<String, Mapping.Result> results) {
    Mapping.Result result = peptide == null ? null : results.get(peptide);
    return result == null || result.matches().isEmpty()
        ? new Object[ADDED.size()]
        : new Object[] {result.accessions(), result.by().toString()};
  }

  private static List<Position> positions(List<Mapped> all) {
    return all.stream()
        .flatMap(m -> m.result.matches().stream().map(match -> new Position(m.peptide, match)))
        .toList();
  }

  private static @Nullable String flank(char residue) {
    return residue == '-' ? null : String.valueOf(residue);
  }

  private static void warn(
      List<Mapped> all, List<Mapped> unmatched, Mapping mapping, Monitor monitor) {
    if (2 * unmatched.size() > all.size()) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "ONLY %,d OF %,d PEPTIDES MATCH THE DATABASE. Is it the one that was searched%s? The"
                  + " table of unmatched peptides gives the reasons.",
              all.size() - unmatched.size(),
              all.size(),
              mapping == Mapping.ENZYME ? ", and is the enzyme right" : ""));
    } else {
      Tally.of(unmatched.stream().map(Mapped::peptide).toList())
          .warn(monitor, "Peptides that match no protein, listed with the reason");
    }
    Tally rescued = new Tally();
    for (Mapped mapped : all) {
      if (mapping == Mapping.AUTO
          && mapped.result.by() == Mapping.SUBSTRING
          && mapped.result.reason() == null) {
        rescued.add(mapped.peptide);
      }
    }
    rescued.warn(monitor, "Peptides that the digestion does not yield, mapped as substrings");
  }
}
