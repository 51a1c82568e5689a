package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** Sage's matches, reporter ions and label-free quantities, as text or Parquet. */
final class Sage {
  private static final Signal SPECTRUM = Signal.spectrum("scannr");

  private static final Format ANY =
      Format.of(PeptideFormat.SAGE, "Sage's DOCS.md, runner.rs and parquet.rs")
          .with(Role.SEQUENCE, "peptide")
          .with(Role.PROTEINS, "proteins")
          .with(Role.DECOY, "is_decoy")
          .with(Trait.FILE_NAMES);

  private static final Format MATCHES =
      ANY.table("Sage results", "a match of a spectrum")
          .with(Role.TARGET, "label")
          .with(Role.Q_VALUES, "spectrum_q|spectrum_fdr,peptide_q|peptide_fdr")
          .with(Role.RANK, "rank")
          .with(Role.RUN, "filename")
          .with(Role.SPECTRUM, "scannr");

  static final List<Format> TABLES =
      List.of(
          ANY.table("Sage lfq.tsv", "a precursor or a modified peptide")
              .knownBy("spectral_angle,q_value")
              .with(Role.Q_VALUES, "q_value")
              .measuring(
                  Quantity.following("spectral_angle", Signal.distinct("precursor", "charge"))),
          ANY.table("Sage lfq.parquet", "a precursor in a run")
              .knownBy("stripped_peptide,is_decoy,q_value,filename,intensity")
              .with(Role.Q_VALUES, "q_value")
              .with(Role.RUN, "filename")
              .measuring(raw("intensity", Signal.single("precursor", "charge"))),
          MATCHES
              .knownBy("spectrum_q,reporter_ion_intensity")
              .measuring(
                  raw("reporter_ion_intensity", SPECTRUM)
                      .with(Quantity.Feature.CHANNELS, Quantity.Feature.LISTED)),
          MATCHES
              .knownBy("spectrum_q|spectrum_fdr|sage_discriminant_score")
              .measuring(
                  raw("ms2_intensity", SPECTRUM)
                      .warning(
                          "'ms2_intensity' is the intensity of a spectrum, and only a rough measure of"
                              + " its peptide. To quantify, read Sage's lfq.tsv, or add its tmt.tsv.")),
          Format.of(PeptideFormat.SAGE, ANY.source())
              .table("Sage tmt.tsv", "a spectrum")
              .knownBy("filename,scannr,tmt_1|user_1")
              .with(Role.RUN, "filename")
              .with(Role.SPECTRUM, "scannr")
              .with(Trait.FILE_NAMES, Trait.REPORTERS_ONLY)
              .measuring(raw("((?:tmt|user)_\\d+)", SPECTRUM).channels()));

  private Sage() {}
}
