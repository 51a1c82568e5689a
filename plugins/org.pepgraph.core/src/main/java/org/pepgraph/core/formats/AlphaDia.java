package org.pepgraph.core.formats;

import static org.pepgraph.core.formats.Quantity.lfq;

import java.util.List;

/** AlphaDIA's tables. Their rank is that of a candidate peak which is already the best. */
final class AlphaDia {
  private static final Format ANY =
      Format.of(
              PeptideFormat.ALPHADIA,
              "AlphaDIA's docs/methods/output-format.md and outputtransform")
          .with(Role.SEQUENCE, "precursor.sequence|sequence")
          .with(Role.MODIFICATIONS, "precursor.mods|mods")
          .with(Role.MODIFIED_SITES, "precursor.mod_sites|mod_sites")
          .with(Role.PROTEINS, "pg.proteins|proteins")
          .with(Role.INFERRED_PROTEINS, "pg.name|pg")
          .with(Role.DECOY, "precursor.decoy|decoy")
          .with(Role.Q_VALUES, "precursor.qval|qval")
          .with(Trait.FILE_NAMES);

  private static final String HASH =
      "mod_seq_charge_hash|mod_seq_hash|*mod_seq_charge_hash|*mod_seq_hash";

  static final List<Format> TABLES =
      List.of(
          ANY.table("AlphaDIA precursors", "a precursor in a run")
              .knownBy("raw.name,precursor.sequence")
              .with(Role.RUN, "raw.name")
              .with(Role.CHANNEL, "precursor.channel")
              .measuring(
                  lfq("precursor intensity", Signal.single("precursor", "precursor.charge"))),
          // Here the column intensity is that of the protein group.
          ANY.table(
                  "AlphaDIA 1 precursors",
                  "a precursor in a run; the precursor matrix has its intensities")
              .knownBy("run,qval,pg_master|pg_qval|mod_seq_charge_hash"),
          ANY.table("AlphaDIA precursor or peptide matrix", "a precursor or a modified peptide")
              .knownBy(HASH)
              .measuring(
                  Quantity.of(
                      IntensityKind.AUTO,
                      "(?!.*_hash$|(?:precursor\\.)?charge$)(.+)",
                      Signal.distinct("precursor", HASH))));

  private AlphaDia() {}
}
