package org.pepgraph.core.formats;

import java.util.List;

/** Comet's text output. It has neither q-values nor intensities. */
final class Comet {
  static final List<Format> TABLES =
      List.of(
          Format.of(PeptideFormat.COMET, "Comet's CometWriteTxt.cpp")
              .table("Comet", "a match of a spectrum")
              .knownBy("xcorr|e-value")
              .with(Role.SEQUENCE, "plain_peptide")
              .with(Role.MODIFIED_SEQUENCE, "modified_peptide|peptide")
              .with(Role.PROTEINS, "protein")
              .separatedBy(",")
              .with(Role.RANK, "num")
              .with(Trait.UNVALIDATED));

  private Comet() {}
}
