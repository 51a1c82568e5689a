package org.pepgraph.core.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.TableLayout.Role;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.Numbers;
import org.pepgraph.core.peptides.PeptideCollector;

/** Reads mzTab 1.0: the peptides of the PEP and PSM sections, and the intensities of the first. */
final class MzTab {
  private static final Set<String> OPENING_TAGS = Set.of("MTD", "PRH", "PEH", "PSH");
  private static final Pattern SCORE =
      Pattern.compile("(psm|peptide)_(search_engine_score\\[\\d+])");

  private final DelimitedText text;
  private final Intake intake;
  private final Map<String, String> metadata = new HashMap<>();
  private @Nullable HitColumns peptides;
  private @Nullable IntensityColumns abundances;
  private @Nullable HitColumns matches;

  MzTab(DelimitedText text, Intake intake) {
    this.text = text;
    this.intake = intake;
  }

  static boolean startsWith(List<String> row) {
    return row.size() > 1 && OPENING_TAGS.contains(row.get(0));
  }

  void read() {
    text.readHeaderAsRow();
    for (List<String> row; (row = text.next()) != null; ) {
      switch (row.get(0)) {
        case "MTD" -> metadata.put(Header.cell(row, 1), Header.cell(row, 2));
        case "PEH" -> {
          Header header = new Header(row);
          peptides = new HitColumns(text, header, layout("peptide", "best_"), intake);
          abundances =
              new IntensityColumns(
                  text, header, Layouts.MZTAB, peptides.used(), intake, this::described);
        }
        case "PSH" -> matches = new HitColumns(text, new Header(row), layout("psm", ""), intake);
        case "PEP" -> add(row, peptides, abundances);
        case "PSM" -> add(row, matches, null);
        case "COM", "PRH", "PRT", "SMH", "SML" -> {}
        default -> intake.tally("lines of no known section left out", "line " + text.line());
      }
    }
    if (peptides == null && matches == null) {
      throw FlatTable.proteinLevel(intake, "It has neither a PEP nor a PSM section.");
    }
  }

  private void add(
      List<String> row, @Nullable HitColumns hits, @Nullable IntensityColumns intensities) {
    if (hits == null) {
      throw text.fault("a " + row.get(0) + " row comes before the header of its section.");
    }
    Hit hit = hits.read(row);
    if (hit == null) {
      return;
    }
    PeptideCollector.Entry peptide = intake.add(hit);
    if (peptide != null && intensities != null) {
      intensities.add(intensities.read(row), hit, peptide);
    }
  }

  /** The layout with those scores of a section that the metadata declare to be q-values. */
  private TableLayout layout(String section, String prefix) {
    StringJoiner qValues = new StringJoiner(",").add("opt_global_q-value");
    metadata.forEach(
        (key, meaning) -> {
          Matcher score = SCORE.matcher(key);
          if (score.matches() && score.group(1).equals(section) && Hit.isQValue(meaning)) {
            qValues.add(prefix + score.group(2));
          }
        });
    return Layouts.MZTAB.with(Role.Q_VALUES, qValues.toString());
  }

  /** The descriptions of study variables, if they tell them apart. */
  private List<String> described(List<String> variables) {
    List<String> descriptions =
        variables.stream().map(name -> metadata.getOrDefault(name + "-description", "")).toList();
    boolean useful =
        Set.copyOf(descriptions).size() == variables.size()
            && descriptions.stream()
                .noneMatch(d -> Numbers.isMissing(d) || d.equals("no description given"));
    return useful ? descriptions : variables;
  }
}
