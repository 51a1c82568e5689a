package org.pepgraph.core.formats;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.DelimitedText;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.peptides.PeptideCollector;

/** Reads the tagged rows of OpenMS's TextExporter. A peptide belongs to the feature above it. */
final class OpenMsText {
  private static final Set<String> HEADERS =
      Set.of(
          "#MAP",
          "#RUN",
          "#PROTEIN",
          "#PROTEINGROUP",
          "#PEPTIDE",
          "#UNASSIGNEDPEPTIDE",
          "#CONSENSUS",
          "#FEATURE");

  private final DelimitedText text;
  private final Intake intake;
  private final Map<String, HitColumns> hits = new HashMap<>();
  private final Set<PeptideCollector.Entry> peptidesOfFeature = new HashSet<>();
  private @Nullable IntensityColumns intensities;
  private IntensityColumns.@Nullable Values feature;

  OpenMsText(DelimitedText text, Intake intake) {
    this.text = text;
    this.intake = intake;
  }

  static boolean startsWith(List<String> row) {
    return row.size() > 1 && HEADERS.contains(row.get(0));
  }

  void read() {
    text.readHeaderAsRow();
    for (List<String> row; (row = text.next()) != null; ) {
      String tag = row.get(0);
      switch (tag) {
        case "#PEPTIDE", "#UNASSIGNEDPEPTIDE" ->
            hits.put(
                tag.substring(1), new HitColumns(text, new Header(row), Layouts.OPENMS, intake));
        case "#CONSENSUS", "#FEATURE" ->
            intensities =
                new IntensityColumns(
                    text, new Header(row), Layouts.OPENMS, new BitSet(), intake, names -> names);
        case "CONSENSUS", "FEATURE" -> {
          if (intensities == null) {
            throw withoutHeader(tag);
          }
          feature = intensities.read(row);
          peptidesOfFeature.clear();
        }
        case "PEPTIDE", "UNASSIGNEDPEPTIDE" -> add(row, tag);
        default -> {
          if (!tag.startsWith("#") && !HEADERS.contains("#" + tag)) {
            intake.tally("lines of no known section left out", "line " + text.line());
          }
        }
      }
    }
    if (hits.isEmpty()) {
      throw intake.fault(
          "this file holds no peptides. Export it with its peptide identifications.");
    }
  }

  private void add(List<String> row, String tag) {
    HitColumns columns = hits.get(tag);
    if (columns == null) {
      throw withoutHeader(tag);
    }
    Hit hit = columns.read(row);
    PeptideCollector.Entry peptide = hit == null ? null : intake.add(hit);
    // A feature lists a peptide once for every spectrum that identified it.
    if (peptide != null
        && feature != null
        && tag.equals("PEPTIDE")
        && peptidesOfFeature.add(peptide)) {
      feature.addTo(peptide);
      if (peptidesOfFeature.size() == 2) {
        intake.tally(
            "features whose intensity went to each of several peptides", "line " + text.line());
      }
    }
  }

  private InputException withoutHeader(String tag) {
    return text.fault("a " + tag + " row comes before the header #" + tag + ".");
  }
}
