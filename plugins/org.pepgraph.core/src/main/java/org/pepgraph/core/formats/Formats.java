package org.pepgraph.core.formats;

import java.util.List;
import java.util.stream.Stream;

/** All declared tables. To read a further one, declare it in a file of its own and list it here. */
public final class Formats {
  /** The first whose marks and peptide column are there is taken, so the vaguest stand last. */
  public static final List<Format> ALL =
      Stream.of(
              List.of(PlainTables.PEPGRAPH),
              MaxQuant.TABLES,
              FragPipe.TABLES,
              DiaNn.TABLES,
              AlphaDia.TABLES,
              SpectroMine.TABLES,
              Spectronaut.TABLES,
              ProteomeDiscoverer.TABLES,
              Sage.TABLES,
              MetaMorpheus.TABLES,
              AlphaPept.TABLES,
              OpenSwath.TABLES,
              Peaks.TABLES,
              Progenesis.TABLES,
              Proline.TABLES,
              MsGf.TABLES,
              Percolator.TABLES,
              Comet.TABLES,
              OpenMs.TABLES,
              List.of(Pia.TABLE, MzTabSections.TABLE),
              Skyline.TABLES,
              MsStats.TABLES,
              PlainTables.TABLES)
          .flatMap(List::stream)
          .toList();

  private Formats() {}
}
