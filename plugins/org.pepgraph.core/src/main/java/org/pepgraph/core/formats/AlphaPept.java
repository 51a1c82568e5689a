package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;
import java.util.regex.Pattern;

/** AlphaPept's table of peptides. */
final class AlphaPept {
  /** A modification stands in lower case before its residue; iTRAQ's terminal ones end in a K. */
  private static final Pattern MODIFIED =
      Pattern.compile("(itraq[48]K(?=[A-Za-z])|[a-z][a-z\\d<>^]*+)([A-Z])");

  private static final Format ANY =
      Format.of(PeptideFormat.ALPHAPEPT, "AlphaPept's nbs/file_formats.ipynb and modifications.tsv")
          .table("AlphaPept peptides", "an identified feature in a run")
          .with(Role.SEQUENCE, "sequence_naked|naked_sequence")
          .with(Role.MODIFIED_SEQUENCE, "sequence")
          .with(Role.INFERRED_PROTEINS, "protein|protein_group")
          .separatedBy(",")
          .with(Role.DECOY, "decoy")
          .with(Role.Q_VALUES, "q_value")
          .with(Role.RUN, "shortname|filename")
          .with(Role.FRACTION_OF, "sample_group")
          .with(Role.FRACTION, "fraction")
          .with(Trait.FILE_NAMES)
          .rejecting(Rejection.ofMatch("decoy", Rejection.YES, "features matched to decoys"))
          .writing(written -> MODIFIED.matcher(written.replace("_decoy", "")).replaceAll("$2($1)"));

  static final List<Format> TABLES =
      List.of(
          measuring(Signal.distinct("feature", "feature_idx")).knownBy("sequence,feature_idx"),
          // Without the feature's number, nothing in the file says that two rows are one feature.
          measuring(Signal.distinct("row", "charge").with(Signal.Repeats.ADDED))
              .knownBy("sequence,shortname|ms1_int_*"));

  private AlphaPept() {}

  private static Format measuring(Signal signal) {
    return ANY.measuring(
        lfq("ms1_int_sum_apex_dn", signal),
        lfq("(?:ms1_)?int_sum_dn", signal),
        raw("ms1_int_sum_apex", signal),
        raw("(?:ms1_)?int_sum", signal));
  }
}
