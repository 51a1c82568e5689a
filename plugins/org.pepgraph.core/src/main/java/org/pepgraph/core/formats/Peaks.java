package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** The exports of PEAKS. */
final class Peaks {
  private static final Signal ROW = Signal.distinct("feature or peptide", "z");
  private static final String NO_SUMMARY = "(?!Group \\d+ |Avg |Total )";

  private static final Format ANY =
      Format.of(
              PeptideFormat.PEAKS,
              "MS-DAP's parse_peaks.R and ProteoBench; the vendor's manual was not available")
          .with(Role.SEQUENCE, "Peptide")
          .with(Role.PROTEINS, "Accession|Protein Accession")
          .separatedBy(":;")
          .with(Role.DECOY, "decoy")
          .with(Trait.FILE_NAMES);

  private static final String MARK = "-10lgP|X.10lgP|Avg. Area";

  /** In a table of peptides, Source File is only where the best spectrum is from. */
  static final List<Format> TABLES =
      List.of(
          ANY.table("PEAKS PSMs", "a spectrum")
              .knownBy(MARK + ",Source File,Scan,Z")
              .with(Role.RUN, "Source File")
              .measuring(
                  raw("Intensity ((?:TMT|iTRAQ).+)", Signal.spectrum("Scan")).channels(),
                  raw("Area", Signal.peak("Z"))),
          ANY.table("PEAKS peptides or features", "a modified peptide or a feature")
              .knownBy(MARK + ",Accession|Protein Accession")
              .measuring(
                  raw("Intensity (.*(?:TMT|iTRAQ).+)", ROW),
                  lfq(NO_SUMMARY + "(.+) Normalized Area", ROW),
                  raw("Area (.+)", ROW),
                  raw(NO_SUMMARY + "(.+)(?<!Normalized) Area", ROW),
                  raw("Intensity (.+)", ROW),
                  raw("Area", ROW)));

  private Peaks() {}
}
