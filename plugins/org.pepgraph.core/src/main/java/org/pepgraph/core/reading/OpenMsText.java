package org.pepgraph.core.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.formats.OpenMs;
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
  private final FileReading reading;
  private final Map<String, HitColumns> hits = new HashMap<>();
  private final Set<PeptideCollector.Entry> peptidesOfFeature = new HashSet<>();
  private boolean hasFeatures;
  private @Nullable Quantities intensities;
  private Quantities.@Nullable Values feature;

  OpenMsText(DelimitedText text, FileReading reading) {
    this.text = text;
    this.reading = reading;
  }

  static boolean startsWith(List<String> row) {
    return row.size() > 1 && HEADERS.contains(row.get(0));
  }

  void read() {
    reading.account().format(OpenMs.EXPORT);
    text.readHeaderAsRow();
    for (List<String> row; (row = text.next()) != null; ) {
      String tag = row.get(0);
      switch (tag) {
        case "#PEPTIDE", "#UNASSIGNEDPEPTIDE" ->
            hits.put(tag.substring(1), HitColumns.ofSection(text, row, OpenMs.EXPORT, reading));
        case "#CONSENSUS", "#FEATURE" -> {
          hasFeatures = true;
          text.nameColumns(row);
          intensities = Quantities.ofSection(text, row, OpenMs.EXPORT, reading, Map.of());
        }
        case "CONSENSUS", "FEATURE" -> {
          if (!hasFeatures) {
            throw withoutHeader(tag);
          }
          feature = intensities == null ? null : intensities.read(text);
          peptidesOfFeature.clear();
        }
        case "PEPTIDE", "UNASSIGNEDPEPTIDE" -> add(tag);
        default -> {
          if (!tag.startsWith("#") && !HEADERS.contains("#" + tag)) {
            reading.tally("lines of no known section left out", text.position());
          }
        }
      }
    }
    if (intensities != null) {
      intensities.end();
    }
    if (hits.isEmpty()) {
      throw reading.fault(
          "this file holds no peptides. Export it with its peptide identifications.");
    }
  }

  private void add(String tag) {
    HitColumns columns = hits.get(tag);
    if (columns == null) {
      throw withoutHeader(tag);
    }
    Hit hit = columns.read(text);
    PeptideCollector.Entry peptide = hit == null ? null : reading.add(hit);
    // A feature lists a peptide once for every spectrum that identified it.
    if (peptide != null
        && feature != null
        && tag.equals("PEPTIDE")
        && peptidesOfFeature.add(peptide)) {
      feature.addTo(peptide);
      if (peptidesOfFeature.size() == 2) {
        reading.tally("features whose intensity went to each of several peptides", text.position());
      }
    }
  }

  private InputException withoutHeader(String tag) {
    return text.fault("a " + tag + " row comes before the header #" + tag + ".");
  }
}
