package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** Spectronaut's long and pivot reports, whose columns the user picks. */
final class Spectronaut {
  private static final String FORM =
      "EG.ModifiedSequence|EG.ModifiedPeptide|EG.PrecursorId|FG.LabeledSequence";
  private static final String ION = "EG.PrecursorId,FG.Charge,FG.Id,FG.LabeledSequence";
  private static final String IN_RUN = "(?:\\[\\d+]\\s*)?(.+)\\.";

  /** Each value is repeated in the rows of the levels below it. */
  private static final Signal PRECURSOR = Signal.distinct("precursor", ION);

  private static final Signal PEPTIDE = Signal.sequence("PEP.GroupingKey");
  private static final Signal FRAGMENT =
      Signal.distinct("fragment", ION + ",F.FrgIon,F.Charge|F.FrgZ,F.FrgLossType");

  private static final Rejection EXCLUDED =
      Rejection.ofQuantity(
          "F.ExcludedFromQuantification", Rejection.YES, "fragments excluded from quantification");

  private static final Format ANY =
      Format.of(
              PeptideFormat.SPECTRONAUT,
              "MSstatsConvert's clean_Spectronaut.R and MS-DAP's reader; the vendor's manual was not available")
          .with(
              Role.SEQUENCE,
              "PEP.StrippedSequence|EG.StrippedSequence|" + FORM + "|PEP.GroupingKey")
          .with(Role.MODIFIED_SEQUENCE, FORM)
          .with(Role.PROTEINS, "PEP.AllOccurringProteinAccessions")
          .with(Role.INFERRED_PROTEINS, "PG.ProteinAccessions|PG.ProteinGroups")
          .with(Role.DECOY, "EG.IsDecoy")
          .with(Role.Q_VALUES, "EG.Qvalue")
          .with(Role.CHANNEL, "FG.IsotopeLabelType")
          .with(Trait.FILE_NAMES)
          .rejecting(Rejection.ofQuantity("EG.IsImputed", Rejection.YES, "imputed precursors"))
          .perSample(IN_RUN + "EG\\.Qvalue", IN_RUN + "EG\\.IsImputed")
          .measuring(
              raw("EG (Channel\\d+)Quantity.*", PRECURSOR).channels(),
              raw("FG Quantity", PRECURSOR),
              raw("EG TotalQuantity.*", PRECURSOR),
              raw("PEP Quantity", PEPTIDE),
              raw(IN_RUN + "EG\\.TotalQuantity.*", PRECURSOR),
              raw(IN_RUN + "FG\\.Quantity", PRECURSOR),
              raw(IN_RUN + "PEP\\.Quantity", PEPTIDE),
              raw(IN_RUN + "PEP\\.MS2Quantity", PEPTIDE),
              raw(IN_RUN + "FG\\.MS2Quantity", PRECURSOR),
              raw("FG MS2Quantity", PRECURSOR),
              raw("F PeakArea", FRAGMENT).unless(EXCLUDED),
              lfq("F NormalizedPeakArea", FRAGMENT).unless(EXCLUDED),
              raw("FG (?:MS2RawQuantity|MS2PeakArea|TotalPeakArea)", PRECURSOR),
              lfq("FG Normalized(?:MS2|Total)PeakArea", PRECURSOR));

  private static final Format LONG =
      ANY.table("Spectronaut report", "a precursor or a fragment in a run")
          .with(Role.CONDITION, "R.Condition");

  static final List<Format> TABLES =
      List.of(
          LONG.knownBy("R.FileName|R.Label")
              .with(Role.RUN, "R.FileName|R.Label")
              .with(Role.FRACTION_OF, "R.Condition,R.Replicate")
              .with(Role.FRACTION, "R.Fraction"),
          LONG.knownBy("R.Condition|R.Replicate")
              .with(Role.RUN, "R.Condition,R.Replicate")
              .with(Role.FRACTION, "R.Fraction"),
          ANY.table("Spectronaut pivot report", "a precursor or a peptide"));

  private Spectronaut() {}
}
