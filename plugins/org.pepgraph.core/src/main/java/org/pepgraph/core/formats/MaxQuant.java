package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** MaxQuant's text folder. */
final class MaxQuant {
  private static final Signal PEPTIDE = Signal.distinct("peptide", "id");
  private static final Signal FEATURE = Signal.distinct("feature", "Charge,Retention time");
  private static final Signal SPECTRA =
      Signal.distinct("feature or spectrum", "Charge,Scan number|MS/MS scan number");

  private static final Format ANY =
      Format.of(
              PeptideFormat.MAXQUANT, "MaxQuant's documentation (cox-labs/coxdocs), Output tables")
          .with(Role.SEQUENCE, "Sequence")
          .with(Role.MODIFIED_SEQUENCE, "Modified sequence")
          .with(Role.PROTEINS, "Proteins")
          .with(Role.INFERRED_PROTEINS, "Leading proteins|Leading razor protein")
          .with(Role.DECOY, "Reverse|Decoy")
          .with(Role.CONTAMINANT, "Potential contaminant|Contaminant");

  /** With labels, the bare Intensity is their total, so it comes last. */
  private static final Format PEPTIDES =
      ANY.table("MaxQuant peptides.txt", "a peptide")
          .measuring(
              raw("Reporter intensity corrected ((?<channel>\\d+) (?<plex>.+))", PEPTIDE),
              raw("Reporter intensity corrected (\\d+)", PEPTIDE).channels(),
              raw("Reporter intensity ((?<channel>\\d+) (?<plex>.+))", PEPTIDE),
              raw("Reporter intensity (\\d+)", PEPTIDE).channels(),
              lfq("LFQ intensity (.+)", PEPTIDE),
              raw("Intensity (.+)", PEPTIDE),
              raw("Intensity", PEPTIDE));

  private static final Format SILAC =
      PEPTIDES.measuring(
          lfq("LFQ intensity ((?<channel>[LMH]) (?<plex>.+))", PEPTIDE),
          raw("Intensity ((?<channel>[LMH]) (?<plex>.+))", PEPTIDE),
          raw("Intensity ([LMH])", PEPTIDE).channels());

  /** The table of modified peptides has a column Raw file too, but sums over all of them. */
  private static final Format MODIFIED_PEPTIDES =
      PEPTIDES.table("MaxQuant modificationSpecificPeptides.txt", "a modified peptide");

  static final List<Format> TABLES =
      List.of(
          SILAC.knownBy("Evidence IDs,Ratio H/L,Intensity L,Intensity H"),
          MODIFIED_PEPTIDES.knownBy("Evidence IDs,Raw file,Modifications"),
          ANY.table("MaxQuant evidence.txt or msms.txt", "a feature or a spectrum in a run")
              .knownBy("Raw file,Modified sequence|Leading razor protein|Reverse")
              .with(Role.RUN, "Raw file")
              .with(Role.FRACTION_OF, "Experiment")
              .with(Role.FRACTION, "Fraction")
              .measuring(
                  raw("Reporter intensity corrected (\\d+)", SPECTRA).channels(),
                  raw("Reporter intensity (\\d+)", SPECTRA).channels(),
                  raw("Intensity ([LMH])", FEATURE).channels(),
                  raw("Intensity", FEATURE)),
          SILAC.knownBy("Ratio H/L,Intensity L,Intensity H"),
          PEPTIDES.knownBy(
              "LFQ intensity *|Reporter intensity *|Leading razor protein|Protein group IDs"),
          PEPTIDES.knownBy("Intensity *,Reverse|Potential contaminant"));

  private MaxQuant() {}
}
