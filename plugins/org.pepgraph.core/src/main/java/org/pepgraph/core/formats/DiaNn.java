package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** DIA-NN's main report, as text or Parquet, and its precursor matrix. */
final class DiaNn {
  private static final Signal PRECURSOR =
      Signal.single("precursor", "Precursor.Id|Precursor.Charge");

  /** FragPipe's library names one protein per peptide, and FragPipe appends the others. */
  private static final Format ANY =
      Format.of(
              PeptideFormat.DIA_NN,
              "DIA-NN's README, versions 1.8 to 2; FragPipe's Propagation.java")
          .with(Role.SEQUENCE, "Stripped.Sequence|Modified.Sequence")
          .with(Role.MODIFIED_SEQUENCE, "Modified.Sequence")
          .with(Role.PROTEINS, "All Mapped Proteins|Protein.Ids")
          .with(Role.INFERRED_PROTEINS, "Protein.Group")
          .separatedBy(";,")
          .with(Role.DECOY, "Decoy")
          .with(Role.Q_VALUES, "Q.Value,Global.Q.Value,Channel.Q.Value")
          .with(Trait.FILE_NAMES, Trait.CHANNEL_IN_SEQUENCE);

  static final List<Format> TABLES =
      List.of(
          ANY.table("DIA-NN report", "a precursor in a run and channel")
              .knownBy("Run|File.Name,Precursor.Id|Precursor.Quantity|Precursor.Normalised")
              .with(Role.RUN, "Run|File.Name")
              .with(Role.CHANNEL, "Channel")
              .measuring(
                  lfq("Precursor Normali[sz]ed", PRECURSOR), raw("Precursor Quantity", PRECURSOR)),
          ANY.table("DIA-NN pr_matrix.tsv", "a precursor")
              .knownBy("Precursor.Id,Protein.Group|Protein.Ids,Stripped.Sequence|Protein.Group")
              .with(Role.CHANNEL, "Channel")
              .measuring(
                  Quantity.following(
                      "Precursor.Id", Signal.distinct("precursor", "Precursor.Id"))));

  private DiaNn() {}
}
