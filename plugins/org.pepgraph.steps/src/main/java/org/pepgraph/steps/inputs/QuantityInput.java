package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pepgraph.core.differential.Change;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.quant.CorrelationIndex;
import org.pepgraph.core.quant.ModificationTags;
import org.pepgraph.core.quant.ModifiedPeptide;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.mixture.Interval;
import org.pepgraph.core.sequence.Accessions;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ModifiedPeptideTable;
import org.pepgraph.steps.forms.ProfileTables;
import org.pepgraph.steps.forms.ProfileTables.Member;
import org.pepgraph.steps.forms.SummaryTables;
import org.pepgraph.steps.plots.quant.Quantities;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;

/** The ports of the Protein Profile Viewer, and the reading of their tables in any row order. */
public final class QuantityInput {
  public static final Input PROFILES =
      Input.table(
          "Profiles",
          "That table of the Protein Summarizer, the Shared-Peptide Quantifier or Differential Abundance.");
  public static final Input MEMBERS = Input.table("Group peptides", "That table of the same node.");
  public static final Input PROTEINS =
      Input.optionalTable(
          "Proteins", "The proteins of the FASTA Digester, for the plot along the sequence.");
  public static final Input MODIFIED =
      Input.optionalTable("Modified peptides", "That table of the Peptide Normalizer.");
  public static final Input RATIOS =
      Input.optionalTable(
          "Ratios",
          "That table of the Shared-Peptide Quantifier or Differential Abundance, for the intervals.");
  public static final Input GCI =
      Input.optionalTable("GCI", "That table of the Protein Summarizer.");

  private final Execution execution;

  private QuantityInput(Execution execution) {
    this.execution = execution;
  }

  public static Quantities read(Execution execution) {
    QuantityInput input = new QuantityInput(execution);
    NamedColumns table = new NamedColumns(execution.table(PROFILES), PROFILES);
    int group = table.required(Columns.PROTEIN_GROUP);
    SampleInput.Samples samples = SampleInput.read(execution, PROFILES);
    List<String> names = samples.columnNames();
    if (names.isEmpty()) {
      throw new InputException("The table of profiles has no sample column.");
    }
    SortedMap<String, double[]> profiles = new TreeMap<>();
    input.scan(
        table,
        row -> {
          if (profiles.put(row.text(group), samples.logarithms(row)) != null) {
            throw row.fault(
                "the group " + InputException.quote(row.text(group)) + " has a second profile.");
          }
        });
    return new Quantities(
        samples.design(),
        profiles,
        input.members(names),
        input.optional(PROTEINS).map(t -> input.sequences(t, profiles.keySet())).orElse(Map.of()),
        input.optional(MODIFIED).map(t -> input.modified(t, names)).orElse(List.of()),
        input.optional(RATIOS).map(input::ratios).orElse(Map.of()),
        input.optional(GCI).map(input::index).orElse(List.of()));
  }

  private Optional<NamedColumns> optional(Input port) {
    return execution.optionalTable(port).map(table -> new NamedColumns(table, port));
  }

  private void scan(NamedColumns table, Consumer<Row> rows) {
    table.table().scan(execution.monitor().part(0, 0), rows);
  }

  private SortedMap<String, List<Member>> members(List<String> names) {
    NamedColumns table = new NamedColumns(execution.table(MEMBERS), MEMBERS);
    int group = table.required(Columns.PROTEIN_GROUP);
    int peptide = table.required(Columns.PEPTIDE);
    int proteins = table.required(Columns.PROTEINS);
    int weight = table.required(ProfileTables.WEIGHT);
    int kept = table.required(ProfileTables.KEPT);
    int[] samples = table.samples(names);
    SortedMap<String, List<Member>> members = new TreeMap<>();
    scan(
        table,
        row -> {
          PeptideValues values =
              new PeptideValues(
                  row.text(peptide), row.names(proteins, ";"), NamedColumns.numbers(row, samples));
          members
              .computeIfAbsent(row.text(group), k -> new ArrayList<>())
              .add(
                  new Member(
                      row.text(group), values, NamedColumns.number(row, weight), row.flag(kept)));
        });
    members
        .values()
        .forEach(list -> list.sort(Comparator.comparing(member -> member.peptide().peptide())));
    return members;
  }

  private Map<String, String> sequences(NamedColumns table, Set<String> groups) {
    Set<String> wanted =
        groups.stream()
            .flatMap(group -> DelimitedList.split(group, ";").stream())
            .collect(Collectors.toSet());
    int accession = table.required(Column.text("accession", ""));
    int sequence = table.required(Column.text("sequence", ""));
    Map<String, String> sequences = new HashMap<>();
    scan(
        table,
        row -> {
          String name = row.text(accession);
          // Search engines and PIA often shorten the database's identifiers.
          String known = wanted.contains(name) ? name : Accessions.shorten(name);
          if (wanted.contains(known) && (known.equals(name) || !sequences.containsKey(known))) {
            sequences.put(known, row.text(sequence).toUpperCase(Locale.ROOT));
          }
        });
    return sequences;
  }

  private List<ModifiedPeptide> modified(NamedColumns table, List<String> names) {
    int peptide = table.required(Columns.PEPTIDE);
    int form = table.required(ModifiedPeptideTable.FORM);
    int sites = table.required(ModifiedPeptideTable.SITES);
    int[] samples = table.samples(names);
    List<ModifiedPeptide> modified = new ArrayList<>();
    scan(
        table,
        row ->
            modified.add(
                new ModifiedPeptide(
                    row.text(peptide),
                    row.text(form),
                    row.names(sites, ";").stream()
                        .map(site -> site(site, row.text(peptide), row))
                        .toList(),
                    NamedColumns.numbers(row, samples))));
    modified.sort(Comparator.comparing(ModifiedPeptide::form));
    return modified;
  }

  private static ModificationTags.Site site(String text, String peptide, Row row) {
    String[] parts = text.split(":", 2);
    int position =
        parts.length == 2 && parts[0].matches("\\d{1,6}") ? Integer.parseInt(parts[0]) : 0;
    if (position < 1 || position > peptide.length()) {
      throw row.fault(InputException.quote(text) + " is no site of the peptide, such as 3:ph.");
    }
    return new ModificationTags.Site(position, parts[1]);
  }

  /** The Protein Summarizer's ratios have no intervals, and add nothing to the profiles. */
  private Map<String, List<Quantities.Ratio>> ratios(NamedColumns table) {
    int group = table.required(Columns.PROTEIN_GROUP);
    int comparison = table.required(ProfileTables.COMPARISON);
    int value = table.required(ProfileTables.LOG2_RATIO);
    Map<String, List<Quantities.Ratio>> ratios = new HashMap<>();
    if (table.optional(ProfileTables.LOWER) < 0) {
      return ratios;
    }
    int evidence = table.optional(ProfileTables.EVIDENCE);
    int unique = evidence >= 0 ? -1 : table.required(ProfileTables.UNIQUE_SUPPORT);
    int[] interval = {table.required(ProfileTables.LOWER), table.required(ProfileTables.UPPER)};
    int[] bounds = {
      table.optional(ProfileTables.BOUND_LOWER), table.optional(ProfileTables.BOUND_UPPER)
    };
    scan(
        table,
        row ->
            ratios
                .computeIfAbsent(row.text(group), k -> new ArrayList<>())
                .add(
                    new Quantities.Ratio(
                        row.text(comparison),
                        NamedColumns.number(row, value),
                        interval(row, interval),
                        interval(row, bounds),
                        row.flag(unique)
                            || row.text(evidence)
                                .equals(Setting.optionName(Change.Evidence.UNIQUE_PEPTIDES)))));
    ratios
        .values()
        .forEach(
            list ->
                list.sort(
                    Comparator.comparing(Quantities.Ratio::comparison, NaturalOrder::compare)));
    return ratios;
  }

  private static Interval interval(Row row, int[] columns) {
    double[] ends = NamedColumns.numbers(row, columns);
    return new Interval(
        Double.isNaN(ends[0]) ? Double.NEGATIVE_INFINITY : ends[0],
        Double.isNaN(ends[1]) ? Double.POSITIVE_INFINITY : ends[1]);
  }

  private List<SummaryTables.IndexPoint> index(NamedColumns table) {
    int[] columns = {
      table.required(ProfileTables.THRESHOLD),
      table.required(ProfileTables.WITHIN),
      table.required(ProfileTables.BETWEEN)
    };
    int recommended = table.optional(SummaryTables.RECOMMENDED);
    int used = table.optional(ProfileTables.USED);
    List<SummaryTables.IndexPoint> points = new ArrayList<>();
    scan(
        table,
        row -> {
          double[] values = NamedColumns.numbers(row, columns);
          points.add(
              new SummaryTables.IndexPoint(
                  new CorrelationIndex(values[0], values[1], values[2]),
                  row.flag(recommended),
                  row.flag(used)));
        });
    points.sort(Comparator.comparingDouble(point -> point.index().threshold()));
    return points;
  }
}
