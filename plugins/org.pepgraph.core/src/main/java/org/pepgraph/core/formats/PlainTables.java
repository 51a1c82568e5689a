package org.pepgraph.core.formats;

import java.util.List;

/** Pepgraph's own table, and those that people or unknown programs made. */
public final class PlainTables {
  private static final String RUN =
      "sample|sample name|sample id|run|run name|raw file|file name|file|spectrum file|experiment"
          + "|replicate name|raw name|raw file name|source file|r file name";

  /** The names of the one column of intensities in a long table. */
  public static final String VALUE =
      "intensity|abundance|quantity|area|peak area|value|quantification";

  private static final Signal ROW =
      Signal.distinct(
          "row",
          "charge|precursor charge|z,fragment ion|fragment|transition,product charge,fraction");

  /** A sample of ours may have any name. */
  public static final Format PEPGRAPH =
      Format.of(PeptideFormat.PLAIN, "This manual")
          .table("Pepgraph peptides", "a peptide or a modified peptide")
          .knownBy("modified_forms")
          .with(Role.SEQUENCE, "peptide")
          .with(Role.MODIFIED_FORMS, "modified_forms")
          .with(Role.PROTEINS, "proteins")
          .with(Role.DECOY, "decoy")
          .with(Role.CONTAMINANT, "contaminant")
          .separatedBy(";")
          .measuring(Quantity.following("", Signal.distinct("peptide", "")));

  public static final Format ANY =
      Format.of(PeptideFormat.PLAIN, "This manual")
          .table("Plain table", "not known")
          .with(
              Role.SEQUENCE,
              "peptide|sequence|peptide sequence|stripped sequence|stripped peptide|base sequence"
                  + "|plain peptide|pep seq|peptides|sequences|seq|modified sequence"
                  + "|modified peptide|peptide modified sequence|peptidoform|matched peptide|database peptide|peptide id")
          .with(
              Role.MODIFIED_SEQUENCE,
              "modified sequence|modified peptide|peptide modified sequence|peptidoform|full sequence")
          .with(
              Role.PROTEINS,
              "proteins|protein accessions|protein accession numbers|accessions|fasta headers|protein list|protein ids|protein|protein accession"
                  + "|accession|protein id|acc #|protein name|protein groups|protein group|prot acc"
                  + ",alternative proteins|other proteins|additional proteins")
          .with(Role.DECOY, "decoy|is decoy|reverse|target decoy|opt*decoy_peptide")
          .with(Role.CONTAMINANT, "contaminant|is contaminant|potential contaminant")
          .with(
              Role.Q_VALUES,
              "q-value|qval,peptide q-value|peptide qval,psm q-value|psm qval,precursor q-value")
          .with(Role.RANK, "rank|hit rank|psm rank|pep rank")
          .with(Role.CHANNEL, "channel|isotope label type|isotope label|label type")
          .with(Role.CONDITION, "condition")
          .with(Trait.UNKNOWN_ORIGIN, Trait.RANKS_FROM_ZERO)
          .measuring(Quantity.following("", ROW));

  private static final Format LONG = ANY.with(Role.FRACTION, "fraction");

  static final List<Format> TABLES =
      List.of(
          LONG.knownBy(RUN + "," + VALUE)
              .with(Role.RUN, RUN)
              .with(Role.FRACTION_OF, "condition,bioreplicate|biological replicate|replicate"),
          LONG.knownBy("condition," + VALUE).with(Role.RUN, "condition,replicate|bioreplicate"),
          LONG.knownBy("replicate," + VALUE).with(Role.RUN, "replicate"),
          ANY.with(Role.RUN, RUN));

  /** Columns that only tables of proteins have. */
  public static final String PROTEIN_LEVEL =
      "Majority protein IDs|Protein.Group|PG.ProteinGroups|PG.ProteinAccessions|#peptides"
          + "|ProteinId|Master|"
          + ANY.selector(Role.PROTEINS).split(",", -1)[0];

  private PlainTables() {}
}
