package org.pepgraph.steps.inputs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Row;

/** Reads a {@link PeptideInput} that holds one row of normalised log2 values per peptide. */
public final class LogPeptides {
  private LogPeptides() {}

  /** Refuses a table without samples. */
  public static SampleInput.Samples samples(Execution execution) {
    SampleInput.Samples samples = SampleInput.read(execution);
    requireTwo(samples.design());
    return samples;
  }

  public static void requireTwo(Design design) {
    if (design.samples().size() < 2) {
      throw new InputException(
          "Quantification needs at least two samples, and the table has "
              + design.samples().size()
              + ". Check that it has a column of numbers for each, or name them by a pattern.");
    }
  }

  /** Passes on each row that holds a target peptide with a value. */
  public static void scan(
      Execution execution,
      SampleInput.Samples samples,
      Monitor monitor,
      BiConsumer<Row, PeptideValues> peptides) {
    PeptideRows rows = new PeptideRows(execution);
    Set<String> seen = new HashSet<>();
    Tally empty = new Tally();
    execution
        .table(PeptideInput.PORT)
        .scan(
            monitor,
            row -> {
              PeptideRows.Entry entry = rows.read(row);
              if (entry == null) {
                return;
              }
              if (!seen.add(entry.peptide())) {
                throw row.fault(
                    "the peptide "
                        + InputException.quote(entry.peptide())
                        + " has a second row. Sum the rows with the Peptide Normalizer first.");
              }
              double[] values = samples.logarithms(row);
              if (Observed.count(values) == 0) {
                empty.add(entry.peptide());
              } else {
                List<String> proteins = entry.proteins().stream().distinct().sorted().toList();
                peptides.accept(row, new PeptideValues(entry.peptide(), proteins, values));
              }
            });
    rows.report(monitor);
    empty.warn(monitor, "Peptides without any value left out");
  }
}
