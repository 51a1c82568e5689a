package org.pepgraph.core.sequence;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pepgraph.core.monitor.Monitor;

/** A protein that carries its own sequence, for databases too large for one {@link Proteome}. */
public record FastaEntry(String accession, String sequence, boolean decoy, boolean contaminant)
    implements Serializable {

  static FastaEntry of(Protein protein, byte[] residues) {

    String sequence =
        new String(residues, protein.start(), protein.length(), StandardCharsets.ISO_8859_1);
    return new FastaEntry(protein.accession(), sequence, protein.decoy(), protein.contaminant());
  }

  /** The name that {@link #shortened} gives it if no other identifier has the same. */
  public String shortAccession() {
    return Proteome.Builder.shortName(accession, decoy);
  }

  /** The entries with their short accessions, unless that would merge different ones. */
  public static List<FastaEntry> shortened(Iterable<FastaEntry> entries, Monitor monitor) {
    Proteome.Builder builder = builder(entries);
    builder.shortenAccessions(monitor);
    return builder.drain();
  }

  /** The entries with repeated accessions settled, as in a proteome of them. */
  public static List<FastaEntry> distinct(Iterable<FastaEntry> entries, Monitor monitor) {
    Proteome proteome = builder(entries).build(monitor);
    return proteome.proteins().stream().map(protein -> of(protein, proteome.residues())).toList();
  }

  private static Proteome.Builder builder(Iterable<FastaEntry> entries) {
    Proteome.Builder builder = new Proteome.Builder(0);
    for (FastaEntry entry : entries) {
      builder.append(entry.sequence.toCharArray(), 0, entry.sequence.length());
      builder.endProtein(entry.accession, "", entry.decoy, entry.contaminant);
    }
    return builder;
  }
}
