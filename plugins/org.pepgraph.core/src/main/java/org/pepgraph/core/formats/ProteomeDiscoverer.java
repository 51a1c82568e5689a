package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** The exports of Proteome Discoverer: peptide groups and PSMs. */
final class ProteomeDiscoverer {
  private static final Signal SPECTRUM = Signal.spectrum("First Scan");
  private static final Signal GROUP = Signal.distinct("peptide group", "");

  /** As in "F1: 126, Sample, treated", where the study's factors come last. */
  private static final String PLEX =
      "(?<plex>F\\d+):? (?:(?<channel>1[123]\\d[NCD]*|Light|Medium|Heavy),? )?(?:Sample|Control)(?:,? (?<condition>.+))?";

  private static final Format ANY =
      Format.of(
              PeptideFormat.PROTEOME_DISCOVERER,
              "Proteome Discoverer 3.1 User Guide, the PSMs and Peptide Groups pages; MSstatsConvert's"
                  + " clean_ProteomeDiscoverer.R")
          .with(Role.SEQUENCE, "Annotated Sequence|Sequence")
          .with(Role.MODIFICATIONS, "Modifications")
          .with(Role.PROTEINS, "Protein Accessions")
          .with(Role.INFERRED_PROTEINS, "Master Protein Accessions|Protein Group Accessions")
          .with(Role.CONTAMINANT, "Contaminant")
          .with(Role.Q_VALUES, "Qvality q-value|Percolator q-Value|q-Value|Percolator q-Value *")
          .with(Role.RANK, "Rank|Search Engine Rank")
          .with(Trait.FILE_NAMES)
          .rejecting(
              Rejection.ofMatch(
                  "PSM Ambiguity", "Rejected", "matches that Proteome Discoverer rejected"),
              Rejection.ofMatch("Confidence|Confidence Level", "Low", "matches of low confidence"),
              // "Not Unique" speaks of the peptide's proteins, not of its values.
              Rejection.ofQuantity(
                  "Quan Info",
                  "(?:Rejected|Excluded|Filtered) ?by.*",
                  "rows that Proteome Discoverer excluded from quantification"));

  private static final String MARKS =
      "Annotated Sequence|Master Protein Accessions|Protein Group Accessions";

  static final List<Format> TABLES =
      List.of(
          ANY.table("Proteome Discoverer PSMs", "a spectrum")
              .knownBy(MARKS + ",Spectrum File|File ID")
              .with(Role.RUN, "Spectrum File|File ID")
              .with(Role.FRACTION, "File ID")
              .with(Role.CHANNEL, "Quan Channel")
              .with(Trait.FRACTION_AFTER_DOT)
              .measuring(
                  raw("Abundances?(?::| (?=F\\d|\\d))\\s*+(.+)", SPECTRUM).channels(),
                  raw("X?(1[123]\\d_?[NC]?)", SPECTRUM).channels(),
                  raw("Precursor (?:Abundance|Area)", Signal.peak("Charge"))),
          ANY.table("Proteome Discoverer peptide groups", "a modified peptide")
              .knownBy(MARKS)
              .measuring(
                  raw("Abundances?(?::| (?=F\\d|\\d))\\s*+(" + PLEX + "|.+)", GROUP),
                  lfq("Abundances \\(?Normalized\\)?:? (" + PLEX + "|.+)", GROUP),
                  raw("Abundances \\(?Grouped\\)?:? (?!CV|Count|Standard)(.+)", GROUP),
                  raw("Areas?:? (" + PLEX + ")", GROUP),
                  raw("(1[123]\\d_?[NC]?)", GROUP).channels(),
                  raw("Precursor (?:Abundance|Area)", Signal.peak("Charge"))));

  private ProteomeDiscoverer() {}
}
