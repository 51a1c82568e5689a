package org.pepgraph.core.formats;

import java.util.List;

/** The peptide ion export of Progenesis QI. */
final class Progenesis {
  /** Each run has three columns of one name: its normalised abundance, its raw one, and a count. */
  static final List<Format> TABLES =
      List.of(
          Format.of(
                  PeptideFormat.PROGENESIS,
                  "MSstatsConvert's clean_Progenesis.R; the vendor's manual was not available")
              .table("Progenesis peptide ions", "an ion, with one of its identifications")
              .knownBy("Use in quantitation,Maximum CV")
              .with(Role.SEQUENCE, "Sequence")
              .with(Role.MODIFICATIONS, "Modifications")
              .with(Role.INFERRED_PROTEINS, "Accession")
              .rejecting(
                  Rejection.ofQuantity(
                      "Use in quantitation",
                      Rejection.NO,
                      "ions that Progenesis does not use for quantitation"))
              .measuring(
                  Quantity.following("Maximum CV", Signal.distinct("ion", "#"))
                      .with(Quantity.Feature.FIRST_OF_A_NAME)));

  private Progenesis() {}
}
