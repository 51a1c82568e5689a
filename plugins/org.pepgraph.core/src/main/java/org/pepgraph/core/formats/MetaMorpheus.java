package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** MetaMorpheus's matches, and the peptides and peaks of FlashLFQ. */
final class MetaMorpheus {
  private static final Format ANY =
      Format.of(
              PeptideFormat.METAMORPHEUS,
              "MetaMorpheus's PsmTsvWriter.cs; mzLib's FlashLFQ/Peptide.cs and ChromatographicPeak.cs")
          .with(Role.SEQUENCE, "Base Sequence")
          .with(Role.MODIFIED_SEQUENCE, "Full Sequence|Sequence")
          .listing(AccessionLists::barred)
          .with(Trait.CANDIDATES, Trait.FILE_NAMES);

  static final List<Format> TABLES =
      List.of(
          ANY.table("FlashLFQ QuantifiedPeptides.tsv", "a modified peptide")
              .knownBy("Protein Groups,Sequence,Intensity_*")
              .with(Role.INFERRED_PROTEINS, "Protein Groups")
              .measuring(raw("(Intensity_.+)", Signal.distinct("modified peptide", "Peak Order"))),
          ANY.table("FlashLFQ QuantifiedPeaks.tsv", "a peak")
              .knownBy("File Name,Peak intensity")
              .with(Role.INFERRED_PROTEINS, "Protein Group")
              .with(Role.DECOY, "Decoy Peptide")
              .with(Role.Q_VALUES, "PIP Q-Value")
              .with(Role.RUN, "File Name")
              .rejecting(
                  Rejection.ofQuantity(
                      "Random RT", Rejection.YES, "decoy peaks at a random retention time"),
                  Rejection.ofQuantity(
                      "Full Sequences Mapped", "[2-9]|\\d{2,}", "peaks that fit several peptides"))
              .measuring(raw("Peak intensity", Signal.peak(""))),
          ANY.table("MetaMorpheus psmtsv", "a spectrum")
              .knownBy("File Name,Full Sequence,QValue|Decoy/Contaminant/Target")
              .with(Role.PROTEINS, "Protein Accession|Accession")
              .with(Role.DECOY, "Decoy")
              .with(Role.CONTAMINANT, "Contaminant")
              .with(Role.Q_VALUES, "QValue")
              .with(Role.RUN, "File Name")
              .measuring(
                  raw("(1[123]\\d[NC]?)", Signal.spectrum("Scan Number")).channels(),
                  raw("Precursor Intensity", Signal.peak("Precursor Charge"))
                      .warning(
                          "'Precursor Intensity' is that of a single scan, and only a rough measure of"
                              + " its peptide. To quantify, read AllQuantifiedPeptides.tsv.")));

  private MetaMorpheus() {}
}
