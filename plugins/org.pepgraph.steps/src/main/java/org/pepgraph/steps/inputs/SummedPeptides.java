package org.pepgraph.steps.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.peptides.PeptideNotation;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** Sums the rows of a {@link PeptideInput} that hold the same peptide. */
public final class SummedPeptides {

  private record Rows(SortedSet<String> proteins, List<double[]> intensities) {}

  private SummedPeptides() {}

  /** The peptides by name: the bare sequence or, if forms are separate, the modified one. */
  public static List<PeptideValues> read(
      Execution execution, SampleInput.Samples samples, boolean separateForms, Monitor monitor) {
    Table table = execution.table(PeptideInput.PORT);
    PeptideRows rows = new PeptideRows(execution);
    Measurements measurements = new Measurements(samples);
    int formsColumn = Column.indexOf(table.columns(), Columns.MODIFIED_FORMS.name());
    SortedMap<String, Rows> peptides = new TreeMap<>();
    table.scan(
        monitor,
        row -> {
          PeptideRows.Entry entry = rows.read(row);
          if (entry != null) {
            String name = separateForms ? form(row, entry, formsColumn) : entry.bare();
            Rows known =
                peptides.computeIfAbsent(name, k -> new Rows(new TreeSet<>(), new ArrayList<>()));
            known.proteins.addAll(entry.proteins());
            known.intensities.add(measurements.of(row, entry));
          }
        });
    rows.report(monitor);
    measurements.report(monitor);
    List<PeptideValues> summed = new ArrayList<>();
    peptides.forEach(
        (name, known) ->
            summed.add(
                new PeptideValues(name, List.copyOf(known.proteins), sum(known.intensities))));
    return summed;
  }

  /** The one modified form that a row stands for. */
  public static String form(Row row, PeptideRows.Entry entry, int formsColumn) {
    List<String> forms = row.names(formsColumn, ";");
    if (forms.size() > 1) {
      throw row.fault(
          "the modified forms of "
              + InputException.quote(entry.peptide())
              + " are already summed. Keep them separate in the Peptide Table Reader too.");
    }
    return forms.isEmpty() ? PeptideNotation.form(entry.peptide()) : forms.get(0);
  }

  private static double[] sum(List<double[]> rows) {
    if (rows.size() == 1) {
      return rows.get(0);
    }
    // Sorted, so that rounding does not depend on the order of the rows.
    rows.sort(Arrays::compare);
    double[] sums = rows.get(0).clone();
    for (double[] row : rows.subList(1, rows.size())) {
      for (int i = 0; i < sums.length; i++) {
        if (!Double.isNaN(row[i])) {
          sums[i] = Double.isNaN(sums[i]) ? row[i] : sums[i] + row[i];
        }
      }
    }
    return sums;
  }
}
