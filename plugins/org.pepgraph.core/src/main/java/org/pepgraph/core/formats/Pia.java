package org.pepgraph.core.formats;

/** The levels of PIA's CSV export, and the tables of its KNIME nodes. None has intensities. */
public final class Pia {
  public static final Format TABLE =
      Format.of(PeptideFormat.PIA, "PIA's CSVExporter.java")
          .table("PIA", "a peptide, a set of matches or a match")
          .knownBy("score names|#spectra,Accessions|Accession")
          .with(Role.SEQUENCE, "Sequence")
          .with(Role.MODIFICATIONS, "Modifications")
          .with(Role.PROTEINS, "Accessions|Accession")
          .separatedBy(";,")
          .with(Role.DECOY, "Decoy|isDecoy")
          .with(Role.SCORES, "scores|best scores")
          .with(Role.SCORE_NAMES, "score names");

  private Pia() {}
}
