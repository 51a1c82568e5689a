package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;
import static org.pepgraph.core.formats.Quantity.raw;

import java.util.List;

/** The sheets of a Proline workbook. A shared ion is repeated for each of its protein sets. */
final class Proline {
  private static final Signal ION =
      Signal.distinct("ion", "master_quant_peptide_ion_id|master_quant_peptide_id");

  /** The accessions are those of the set, so a subset protein need not hold the peptide. */
  private static final Format ANY =
      Format.of(PeptideFormat.PROLINE, "Proline's dataset exporter (MasterQuantPeptideIonView)")
          .with(Role.SEQUENCE, "sequence")
          .with(Role.MODIFICATIONS, "modifications")
          .with(Role.INFERRED_PROTEINS, "accession,samesets_accessions,subsets_accessions")
          .with(Trait.FILE_NAMES)
          .rejecting(
              Rejection.warning(
                  "is_validated_for_quanti",
                  Rejection.NO,
                  "ions that Proline does not use to quantify their protein set, as for shared ones"))
          .measuring(lfq("abundance_(.+)", ION), raw("raw_abundance_(.+)", ION));

  static final List<Format> TABLES =
      List.of(
          ANY.table("Proline quantified peptide ions", "an ion in a protein set")
              .knownBy("samesets_accessions,master_quant_peptide_ion_id"),
          ANY.table("Proline peptides", "a peptide in a protein set")
              .knownBy("samesets_accessions,peptide_id"));

  private Proline() {}
}
