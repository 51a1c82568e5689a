package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** Skyline's reports, whose columns the user picks. A shared peptide is repeated per protein. */
final class Skyline {
  private static final String PRECURSOR = "Precursor Charge,Precursor Mz";
  private static final String TOTAL = "Total Area|Total Area Fragment|Total Area MS1";
  private static final String RUN = "File Name|Replicate Name|Replicate";
  private static final Signal WHOLE = Signal.distinct("precursor", PRECURSOR);
  private static final Signal TRANSITION =
      Signal.distinct("transition", PRECURSOR + ",Fragment Ion,Product Charge,Product Mz");

  private static final Rejection[] UNUSABLE = {
    Rejection.ofQuantity("Truncated", Rejection.YES, "truncated peaks"),
    Rejection.ofQuantity("Quantitative", Rejection.NO, "transitions that are not quantitative")
  };

  private static final Format ANY =
      Format.of(
              PeptideFormat.SKYLINE,
              "Skyline's PrecursorResult.cs and TransitionResult.cs; MSstatsConvert's clean_Skyline.R")
          .with(
              Role.SEQUENCE, "Peptide Sequence|Peptide|Peptide Modified Sequence|Modified Sequence")
          .with(Role.MODIFIED_SEQUENCE, "Peptide Modified Sequence|Modified Sequence")
          .with(Role.PROTEINS, "Protein Name|Protein|Protein Accession")
          .with(Role.DECOY, "Is Decoy")
          .with(Role.Q_VALUES, "Detection Q Value|annotation_QValue")
          .with(Role.CHANNEL, "Isotope Label Type")
          .rejecting(Rejection.ofQuantity("Standard Type", "iRT", "retention time standards"));

  private static final String OWN =
      TOTAL + "|Peptide Modified Sequence|Fragment Ion|Isotope Label Type|Detection Q Value";

  static final List<Format> TABLES =
      List.of(
          ANY.table("Skyline report", "a precursor or a transition in a run")
              .knownBy(RUN + ",Area|" + TOTAL + "," + OWN)
              .with(Role.RUN, "Replicate Name|File Name|Replicate")
              .with(Role.CONDITION, "Condition")
              .with(Role.FRACTION_OF, "Condition,BioReplicate")
              .with(Role.FRACTION, "Fraction")
              .measuring(
                  raw("Total(?: )?Area", WHOLE),
                  raw("Total(?: )?Area(?: )?Fragment", WHOLE),
                  raw("Total(?: )?Area(?: )?MS1", WHOLE),
                  raw("Area", TRANSITION).unless(UNUSABLE)),
          ANY.table("Skyline pivot report", "a precursor or a transition")
              .knownBy(
                  "* Total Area|* Total Area Fragment|* Total Area MS1,Precursor Charge|Precursor Mz")
              .with(Role.RUN, RUN)
              .measuring(
                  raw("(.+) Total Area", WHOLE),
                  raw("(.+) Total Area Fragment", WHOLE),
                  raw("(.+) Total Area MS1", WHOLE)));

  private Skyline() {}
}
