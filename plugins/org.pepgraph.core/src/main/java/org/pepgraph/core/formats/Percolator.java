package org.pepgraph.core.formats;

import java.util.List;

/**
 * The input and output of Percolator, of Crux's Percolator and of mokapot. None has intensities.
 */
final class Percolator {
  private static final Format ANY =
      Format.of(
              PeptideFormat.PERCOLATOR, "Percolator's Scores.cpp and wiki; Crux's MatchColumns.cpp")
          .with(Role.SEQUENCE, "Peptide");

  /** Up to 0.10 the proteins are joined by tabs, and since then by colons. */
  private static final Format MOKAPOT =
      Format.of(PeptideFormat.MOKAPOT, "mokapot's confidence.py and column_defs.py")
          .table("mokapot", "a spectrum or a peptide")
          .with(Role.SEQUENCE, "Peptide")
          .with(Role.PROTEINS, "Proteins|proteinIds|protein_list")
          .with(Role.TARGET, "Label|is_target")
          .with(Role.Q_VALUES, "mokapot q-value")
          .with(Trait.PROTEINS_OVERFLOW);

  static final List<Format> TABLES =
      List.of(
          MOKAPOT.knownBy("mokapot_posterior_error_prob").separatedBy("\t;:"),
          MOKAPOT.knownBy("mokapot q-value").separatedBy("\t;"),
          ANY.table("Percolator input", "a match of a spectrum")
              .knownBy("Label,ScanNr|SpecId")
              .with(Role.PROTEINS, "Proteins|proteinIds|proteinId1")
              .with(Role.TARGET, "Label")
              .with(Role.RANK, "rank")
              .with(Trait.PROTEINS_OVERFLOW, Trait.UNVALIDATED),
          ANY.table("Percolator output", "a spectrum or a peptide")
              .knownBy("PSMId|posterior_error_prob,proteinIds")
              .with(Role.PROTEINS, "proteinIds")
              .with(Role.Q_VALUES, "q-value")
              .with(Trait.PROTEINS_OVERFLOW),
          ANY.table("Crux", "a match of a spectrum")
              .knownBy("percolator q-value|tdc q-value|mix-max q-value|xcorr rank,protein id")
              .with(Role.SEQUENCE, "sequence")
              .with(Role.PROTEINS, "protein id")
              .listing(AccessionLists::placed)
              .with(Role.DECOY, "target/decoy")
              .with(Role.Q_VALUES, "percolator q-value|tdc q-value|mix-max q-value")
              .with(Role.RANK, "xcorr rank")
              .with(Trait.UNVALIDATED));

  private Percolator() {}
}
