package org.pepgraph.steps.inputs;

import java.util.Arrays;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.peptides.ProteinRepeats;
import org.pepgraph.steps.table.Row;

/** Reads the linear intensities of rows, each measurement once however many proteins repeat it. */
public final class Measurements {
  private final SampleInput.Samples samples;
  private final ProteinRepeats repeats = new ProteinRepeats();
  private final Tally repeated = new Tally();

  public Measurements(SampleInput.Samples samples) {
    this.samples = samples;
  }

  /** NaN is missing, as are all values of a row that only names a further protein. */
  public double[] of(Row row, PeptideRows.Entry entry) {
    double[] intensities = samples.intensities(row);
    if (repeats.repeats(entry.peptide(), 0, intensities, entry.proteins())) {
      repeated.add(row.place());
      Arrays.fill(intensities, Double.NaN);
    }
    return intensities;
  }

  public void report(Monitor monitor) {
    repeated.warn(
        monitor, "Rows that repeat a peptide's intensities for a further protein, counted once");
  }
}
