package org.pepgraph.core.formats;

import java.util.Locale;

/** The program or standard that a file of peptides follows. */
public enum PeptideFormat {
  AUTO,
  MAXQUANT,
  FRAGPIPE,
  DIA_NN,
  SPECTRONAUT,
  PROTEOME_DISCOVERER,
  SAGE,
  COMET,
  PERCOLATOR,
  PIA,
  MZTAB,
  OPENMS,
  MZIDENTML,
  PLAIN,
  ALPHADIA,
  ALPHAPEPT,
  METAMORPHEUS,
  MOKAPOT,
  MSGF,
  MSSTATS,
  OPENSWATH,
  PEAKS,
  PEPXML,
  PROGENESIS,
  PROLINE,
  SKYLINE,
  SPECTROMINE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
