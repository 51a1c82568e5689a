package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** OpenSWATH's peak groups, as PyProphet and TRIC export them. */
final class OpenSwath {
  /** After alignment the only peak that is left may be of a lower rank, so rank is no filter. */
  private static final Signal PEAK =
      new Signal("precursor", "Charge,peak_group_rank", Signal.Repeats.BEST_RANK, false);

  static final List<Format> TABLES =
      List.of(
          Format.of(
                  PeptideFormat.OPENSWATH,
                  "PyProphet's io/export/osw.py; TRIC's feature_alignment.py")
              .table("OpenSWATH", "a candidate peak of a precursor in a run")
              .knownBy("transition_group_id|FullPeptideName,m_score|peak_group_rank|d_score")
              .with(Role.SEQUENCE, "Sequence|FullPeptideName")
              .with(Role.MODIFIED_SEQUENCE, "FullPeptideName")
              .with(Role.PROTEINS, "ProteinName")
              .with(Role.DECOY, "decoy")
              .with(Role.Q_VALUES, "m_score")
              .with(Role.RUN, "filename|run_id")
              .with(Trait.FILE_NAMES, Trait.UNVALIDATED)
              .rejecting(Rejection.ofMatch("decoy", Rejection.YES, "peaks of decoy assays"))
              .measuring(raw("Intensity", PEAK)));

  private OpenSwath() {}
}
