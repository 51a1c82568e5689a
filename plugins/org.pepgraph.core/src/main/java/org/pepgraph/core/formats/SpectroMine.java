package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** SpectroMine's report of matches. */
final class SpectroMine {
  private static final Signal SPECTRUM = Signal.spectrum("PSM.MS2ScanNumber,PP.Charge");

  /** No documentation at hand says why a match is not used, and MSstats uses it. */
  private static final Rejection UNUSED =
      Rejection.warning(
          "PSM.IsUsedForQuantification",
          Rejection.NO,
          "matches that SpectroMine marks as not used for quantification");

  static final List<Format> TABLES =
      List.of(
          Format.of(
                  PeptideFormat.SPECTROMINE,
                  "MSstatsConvert's clean_SpectroMine.R; the vendor's manual was not available")
              .table("SpectroMine report", "a spectrum")
              .knownBy("R.FileName,P.MoleculeID|PSM.Qvalue|PP.Charge")
              .with(Role.SEQUENCE, "PEP.StrippedSequence|P.MoleculeID")
              .with(Role.MODIFIED_SEQUENCE, "P.MoleculeID")
              .with(Role.PROTEINS, "PEP.AllOccurringProteinAccessions")
              .with(Role.INFERRED_PROTEINS, "PG.ProteinAccessions|PG.ProteinGroups")
              .with(Role.Q_VALUES, "PSM.Qvalue,PEP.QValue")
              .with(Role.RUN, "R.FileName")
              .with(Trait.FILE_NAMES)
              .measuring(
                  raw("PSM (?:TMT|iTRAQ)[a-z\\d]*_(\\d+[NCD]*) \\(?Raw\\)?\\.?", SPECTRUM)
                      .channels()
                      .unless(UNUSED),
                  raw("PEP (?:Label-?Free)?Quant(?:ity)?", Signal.sequence(""))));

  private SpectroMine() {}
}
