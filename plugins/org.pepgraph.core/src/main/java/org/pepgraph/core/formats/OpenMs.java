package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** The text files of OpenMS, and the tables of its KNIME nodes. */
public final class OpenMs {
  private static final String SOURCE = "OpenMS's TextExporter and ProteinQuantifier";
  private static final Signal FEATURE = Signal.distinct("feature", "rt_cf,mz_cf");

  /** Also the columns of each section of a file with tagged rows. */
  public static final Format EXPORT =
      Format.of(PeptideFormat.OPENMS, SOURCE)
          .table("OpenMS TextExporter", "a match, with the feature that it identifies")
          .knownBy("score_type|intensity_cf|search_identifier|#rt")
          .with(Role.SEQUENCE, "sequence")
          .with(Role.PROTEINS, "accessions")
          .with(Role.DECOY, "target_decoy")
          .with(Role.Q_VALUES, "q-value")
          .with(Role.SCORES, "score")
          .with(Role.SCORE_NAMES, "score_type")
          .with(Role.RANK, "rank")
          .with(Trait.RANKS_FROM_ZERO)
          .measuring(raw("(intensity_\\d+)", FEATURE), raw("intensity", FEATURE));

  static final List<Format> TABLES =
      List.of(
          Format.of(PeptideFormat.OPENMS, SOURCE)
              .table("OpenMS ProteinQuantifier", "a modified peptide, or that in a fraction")
              .knownBy("n_proteins,protein,abundance|abundance*")
              .with(Role.SEQUENCE, "peptide")
              .with(Role.PROTEINS, "protein")
              .separatedBy("/")
              .measuring(raw("(abundance.*)", Signal.distinct("peptide", "charge,fraction"))),
          EXPORT);

  private OpenMs() {}
}
