package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.raw;

/** The PEP and PSM sections of mzTab 1.0, in which a row is repeated for each protein. */
public final class MzTabSections {
  private static final Signal FEATURE =
      Signal.distinct("feature", "charge,retention_time,mass_to_charge,opt_global_feature_id");

  /** A study variable may be the mean of several assays, so assays are better. */
  public static final Format TABLE =
      Format.of(PeptideFormat.MZTAB, "The mzTab 1.0 specification")
          .table("mzTab", "a feature or a match, for one or all of its proteins")
          .knownBy("PSM_ID|spectra_ref|peptide_abundance_*,accession")
          .with(Role.SEQUENCE, "sequence")
          .with(
              Role.MODIFIED_SEQUENCE,
              "opt_global*peptidoform_sequence|opt_global_modified_sequence")
          .with(Role.MODIFICATIONS, "modifications")
          .with(Role.PROTEINS, "accession")
          .separatedBy(",;")
          .with(Role.DECOY, "opt*decoy_peptide|opt*decoy_hit|opt_global_target_decoy")
          .with(Role.RANK, "opt_global_rank|opt_global_cv*_rank")
          .measuring(
              raw("peptide_abundance_(assay\\[\\d+])", FEATURE),
              raw("peptide_abundance_(study_variable\\[\\d+])", FEATURE));

  private MzTabSections() {}
}
