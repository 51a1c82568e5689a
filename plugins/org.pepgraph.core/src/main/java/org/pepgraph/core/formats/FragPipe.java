package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** The reports of FragPipe's Philosopher, IonQuant and TMT-Integrator. */
final class FragPipe {
  /** Users are told to call unused channels NA. R numbers repeated names. */
  private static final String NOT_UNUSED = "(?!NA(?:[._]{1,3}\\d+|\\s\\(#\\d+\\))?$)";

  private static final String NAMED_CHANNEL =
      "(?!Is Used|Quan Usage|Purity|SNR |Resolution |Total Intensity$|Intensity NA$)"
          + NOT_UNUSED
          + "(.+)";

  private static final Signal ION =
      Signal.distinct("ion or peptide", "Charge,Compensation Voltage");
  private static final Signal SPECTRUM = Signal.spectrum("Spectrum|Spectrum.Name");

  private static final Rejection UNUSED =
      Rejection.ofQuantity(
          "Quan Usage|Is Used",
          Rejection.NO,
          "spectra that FragPipe does not use for quantification");

  private static final Rejection NO_CHANNELS =
      Rejection.warning(
          "Quan Usage|Is Used",
          ".+",
          "labelled spectra with only their precursor's intensity, as no channels follow 'Mapped Proteins',");

  /** Protein is only the razor protein, and Mapped Proteins are the others. */
  private static final Format ANY =
      Format.of(
              PeptideFormat.FRAGPIPE,
              "FragPipe's guide to its output files; Philosopher's lib/rep; TMT-Integrator's ReportGenerator")
          .with(Role.SEQUENCE, "Peptide Sequence|Peptide|Sequence")
          .with(
              Role.MODIFIED_SEQUENCE,
              "Modified Peptide|Modified Sequence|Modified.Peptide.Sequence")
          .with(Role.PROTEINS, "Protein,Mapped Proteins")
          .separatedBy(",;")
          .with(Role.DECOY, "Is Decoy")
          .with(Role.CONTAMINANT, "Is Contaminant")
          .with(Role.Q_VALUES, "Qvalue");

  private static final Format INTEGRATED =
      ANY.table("TMT-Integrator peptide report", "a peptide")
          .measuring(
              Quantity.of(
                      IntensityKind.AUTO,
                      "(?!RefInt_|RefDInt_)" + NOT_UNUSED + "(.+)",
                      Signal.distinct("peptide", "Index"))
                  .after("ReferenceIntensity")
                  .with(Quantity.Feature.MAYBE_LOG2));

  static final List<Format> TABLES =
      List.of(
          INTEGRATED.knownBy("Index,ReferenceIntensity,Protein,Mapped Proteins"),
          INTEGRATED
              .knownBy("Index,ReferenceIntensity")
              .with(Role.PROTEINS, "")
              .with(Role.INFERRED_PROTEINS, "ProteinID"),
          ANY.table("FragPipe msstats.csv (TMT)", "a spectrum")
              .knownBy("Spectrum.Name,Spectrum.File,Mapped.Proteins|Channel *")
              .with(Role.RUN, "Spectrum.File")
              .with(Trait.FILE_NAMES)
              .measuring(
                  raw("Channel (.+)", SPECTRUM).channels(),
                  channelsAfter("Intensity", SPECTRUM).channels(),
                  raw("Intensity", Signal.peak("Charge"))),
          ANY.table("FragPipe psm.tsv", "a spectrum")
              .knownBy("Spectrum,Mapped Proteins|Hyperscore")
              .with(Role.RUN, "Spectrum")
              .with(Trait.RUN_IN_SPECTRUM)
              .measuring(
                  raw("Intensity " + NOT_UNUSED + "(.+)", SPECTRUM)
                      .with(Quantity.Feature.CHANNELS, Quantity.Feature.NAMED_CHANNELS)
                      .unless(UNUSED),
                  channelsAfter("Mapped Proteins", SPECTRUM)
                      .with(Quantity.Feature.CHANNELS, Quantity.Feature.NAMED_CHANNELS)
                      .unless(UNUSED),
                  raw(
                          "Intensity",
                          Signal.peak("Charge,Compensation Voltage,Assigned Modifications"))
                      .unless(NO_CHANNELS)),
          ANY.table("FragPipe peptide.tsv or ion.tsv", "a peptide or an ion")
              .knownBy("Mapped Proteins,Spectral Count")
              .measuring(
                  raw("Intensity " + NOT_UNUSED + "(.+)", ION).channels(),
                  channelsAfter("Mapped Proteins", ION).channels(),
                  raw("Intensity", ION)),
          ANY.table("FragPipe combined peptides or ions", "a peptide or an ion")
              .knownBy("Mapped Proteins|* MaxLFQ Intensity")
              .measuring(
                  lfq("(.+) MaxLFQ Intensity", ION),
                  raw("(.+)(?<!MaxLFQ) Intensity", ION),
                  raw("Intensity", ION)));

  private FragPipe() {}

  private static Quantity channelsAfter(String column, Signal signal) {
    return Quantity.of(IntensityKind.AUTO, NAMED_CHANNEL, signal).after(column);
  }
}
