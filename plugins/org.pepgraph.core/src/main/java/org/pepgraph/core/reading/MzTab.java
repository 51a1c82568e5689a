package org.pepgraph.core.reading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.Format;
import org.pepgraph.core.formats.Header;
import org.pepgraph.core.formats.MzTabSections;
import org.pepgraph.core.formats.Role;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.input.Source;
import org.pepgraph.core.peptides.PeptideCollector;

/** Reads mzTab 1.0: the peptides of the PEP and PSM sections, and the intensities of the first. */
final class MzTab {
  private static final Set<String> OPENING_TAGS = Set.of("MTD", "PRH", "PEH", "PSH");
  private static final Pattern SCORE =
      Pattern.compile("(psm|peptide)_(search_engine_score\\[\\d+])");
  private static final String ASSAY = "peptide_abundance_assay[";
  private static final String VARIABLE = "peptide_abundance_study_variable[";

  private final DelimitedText text;
  private final FileReading reading;
  private final SortedMap<String, String> metadata = new TreeMap<>(NaturalOrder::compare);

  /** The best q-value among the matches of each sequence, for peptide rows that have none. */
  private final Map<String, Double> bestMatches = new HashMap<>();

  private boolean assaysHaveValues;
  private @Nullable HitColumns peptides;
  private @Nullable Quantities abundances;
  private @Nullable HitColumns matches;

  MzTab(DelimitedText text, FileReading reading) {
    this.text = text;
    this.reading = reading;
  }

  static boolean startsWith(List<String> row) {
    return row.size() > 1 && OPENING_TAGS.contains(row.get(0));
  }

  /** The source is read a second time, as the matches that judge a peptide stand below it. */
  void read(Source source) {
    try (DelimitedText ahead =
        DelimitedText.open(source, reading.monitor().part(0, 0), MzTab::startsWith)) {
      lookAhead(ahead);
    }
    reading.account().format(MzTabSections.TABLE);
    text.readHeaderAsRow();
    for (List<String> row; (row = text.next()) != null; ) {
      switch (row.get(0)) {
        case "PEH" -> {
          text.nameColumns(row);
          peptides = HitColumns.ofSection(text, row, format("peptide", "best_"), reading);
          abundances =
              Quantities.ofSection(
                  text, withBestLevel(row), MzTabSections.TABLE, reading, described());
        }
        case "PSH" -> {
          text.nameColumns(row);
          matches = HitColumns.ofSection(text, row, format("psm", ""), reading);
        }
        case "PEP" -> add(row.get(0), peptides, abundances);
        case "PSM" -> add(row.get(0), matches, null);
        case "MTD", "COM", "PRH", "PRT", "SMH", "SML" -> {}
        default -> reading.tally("lines of no known section left out", text.position());
      }
    }
    if (peptides == null && matches == null) {
      throw reading.proteinLevel("It has neither a PEP nor a PSM section.");
    } else if (abundances != null) {
      abundances.end();
      if (metadata.getOrDefault("peptide-quantification_unit", "").matches("(?i).*ratio.*")) {
        reading.remark(
            "its abundances are ratios, not intensities, and were summed like any other.");
      }
    }
  }

  private void lookAhead(DelimitedText ahead) {
    ahead.readHeaderAsRow();
    int[] assays = {};
    HitColumns psms = null;
    for (List<String> row; (row = ahead.next()) != null; ) {
      List<String> cells = row;
      switch (row.get(0)) {
        case "MTD" -> metadata.put(Header.cell(row, 1), Header.cell(row, 2));
        case "PEH" ->
            assays =
                IntStream.range(0, row.size())
                    .filter(c -> cells.get(c).startsWith(ASSAY))
                    .toArray();
        case "PEP" ->
            assaysHaveValues |=
                Arrays.stream(assays).anyMatch(c -> Numbers.isNumber(ahead.text(c)));
        case "PSH" -> {
          ahead.nameColumns(row);
          Recognition section =
              new Recognition(
                  new Header(row), format("psm", ""), reading.rules().columns(), ahead::fault);
          psms = new HitColumns(section, Survey.NONE, reading);
        }
        case "PSM" -> {
          Hit hit = psms == null ? null : psms.peek(ahead);
          if (hit != null) {
            bestMatches.merge(hit.sequence(), hit.qValue(), Hit::better);
          }
        }
        default -> {}
      }
    }
  }

  /** Hides the assays unless they have values, and are more than the study variables. */
  private List<String> withBestLevel(List<String> header) {
    long assays = header.stream().filter(name -> name.startsWith(ASSAY)).count();
    long variables = header.stream().filter(name -> name.startsWith(VARIABLE)).count();
    boolean hidden =
        variables > 0
            && (!assaysHaveValues || assays <= variables)
            && reading.rules().columns().intensities().isEmpty();
    return header.stream().map(name -> hidden && name.startsWith(ASSAY) ? "" : name).toList();
  }

  private void add(String tag, @Nullable HitColumns hits, @Nullable Quantities intensities) {
    if (hits == null) {
      throw text.fault("a " + tag + " row comes before the header of its section.");
    }
    Hit hit = hits.read(text);
    if (hit == null) {
      return;
    } else if (tag.equals("PEP") && Double.isNaN(hit.qValue())) {
      hit = hit.alsoAt(bestMatches.getOrDefault(hit.sequence(), Double.NaN));
    }
    Quantities.Values values = intensities == null ? null : intensities.read(text);
    PeptideCollector.Entry peptide = reading.add(hit);
    if (peptide != null && intensities != null && values != null) {
      intensities.add(text, values, intensities.target(hit, peptide));
    }
  }

  /** The format with those scores of a section that the metadata declare to be q-values. */
  private Format format(String section, String prefix) {
    StringJoiner qValues = new StringJoiner(",").add("opt_global_q-value");
    metadata.forEach(
        (key, meaning) -> {
          Matcher score = SCORE.matcher(key);
          if (score.matches() && score.group(1).equals(section) && Hit.isQValue(meaning)) {
            qValues.add(prefix + score.group(2));
          }
        });
    return MzTabSections.TABLE.with(Role.Q_VALUES, qValues.toString());
  }

  /**
   * Study variables by their descriptions if those tell them apart, and assays as their replicates.
   */
  private Map<String, Sample> described() {
    List<String> variables =
        metadata.keySet().stream()
            .filter(key -> key.startsWith("study_variable["))
            .map(key -> key.split("-", -1)[0])
            .distinct()
            .toList();
    List<String> descriptions =
        variables.stream().map(name -> metadata.getOrDefault(name + "-description", "")).toList();
    boolean useful =
        Set.copyOf(descriptions).size() == variables.size()
            && descriptions.stream()
                .noneMatch(d -> Numbers.isMissing(d) || d.equals("no description given"));
    Map<String, Sample> samples = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      String name = useful ? descriptions.get(i) : variables.get(i);
      samples.put(variables.get(i), Sample.named(name));
      List<String> assays =
          DelimitedList.split(metadata.getOrDefault(variables.get(i) + "-assay_refs", ""), ",");
      for (int replicate = 0; replicate < assays.size(); replicate++) {
        String assay = assays.get(replicate);
        // The reagent is written as [vocabulary, accession, name, value].
        String reagent =
            Header.cell(
                    List.of(
                        metadata
                            .getOrDefault(assay + "-quantification_reagent", "")
                            .split(",", -1)),
                    2)
                .strip();
        String channel = reagent.startsWith("unlabel") ? "" : reagent;
        String runs = metadata.getOrDefault(assay + "-ms_run_ref", "");
        samples.putIfAbsent(
            assay,
            new Sample(
                name + "_" + (replicate + 1),
                name,
                channel.isEmpty() ? "" : runs,
                channel,
                DelimitedList.split(runs, ","),
                ""));
      }
    }
    return samples;
  }
}
