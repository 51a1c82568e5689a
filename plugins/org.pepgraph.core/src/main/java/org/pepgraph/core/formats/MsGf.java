package org.pepgraph.core.formats;

import java.util.List;

/** The table that MS-GF+ and its converter write. It holds no intensities. */
final class MsGf {
  static final List<Format> TABLES =
      List.of(
          Format.of(PeptideFormat.MSGF, "MS-GF+'s MzIDParser.java; PNNL's Mzid-To-Tsv-Converter")
              .table("MS-GF+ TSV", "a match of a spectrum, or that for each protein")
              .knownBy("SpecEValue|MSGFScore")
              .with(Role.SEQUENCE, "Peptide")
              .with(Role.PROTEINS, "Protein")
              .listing(AccessionLists::placed)
              .with(Role.Q_VALUES, "QValue,PepQValue")
              .with(Trait.UNVALIDATED));

  private MsGf() {}
}
