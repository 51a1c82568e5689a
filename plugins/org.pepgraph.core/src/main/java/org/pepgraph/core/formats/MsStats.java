package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;
import java.util.regex.Pattern;

/** The input tables of MSstats and MSstatsTMT, which many programs write. */
final class MsStats {
  /** As in MSstats's own example: a flank, the sequence and a running number. */
  private static final Pattern NUMBERED = Pattern.compile("(?:[A-Z-]\\.)?([^_]++)_\\d++");

  private static final Format ANY =
      Format.of(
              PeptideFormat.MSSTATS,
              "The documentation of MSstats and MSstatsTMT; OpenMS's MSstatsFile.cpp")
          .with(Role.SEQUENCE, "PeptideSequence|PeptideModifiedSequence")
          .with(Role.PROTEINS, "ProteinName")
          .with(Role.RUN, "Run")
          .with(Role.CONDITION, "Condition")
          .with(Role.FRACTION, "Fraction")
          .writing(
              written ->
                  NUMBERED.matcher(written).matches()
                      ? NUMBERED.matcher(written).replaceFirst("$1")
                      : written);

  static final List<Format> TABLES =
      List.of(
          ANY.table("MSstatsTMT", "a spectrum in a channel")
              .knownBy("Run,Channel,Intensity,Mixture|BioReplicate")
              .with(Role.CHANNEL, "Channel")
              .with(Role.FRACTION_OF, "Mixture,TechRepMixture")
              .rejecting(Rejection.ofQuantity("Condition", "Empty", "rows of empty channels"))
              .measuring(raw("Intensity", Signal.spectrum("Charge,PSM,Reference"))),
          ANY.table("MSstats", "a precursor or a fragment in a run and label")
              .knownBy("Run,Intensity,BioReplicate|IsotopeLabelType")
              .with(Role.CHANNEL, "IsotopeLabelType")
              .with(Role.FRACTION_OF, "Condition,BioReplicate")
              .measuring(
                  raw(
                      "Intensity",
                      Signal.distinct(
                          "feature",
                          "PeptideSequence,PrecursorCharge,FragmentIon,ProductCharge"))));

  private MsStats() {}
}
