package org.pepgraph.steps.forms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.conditions.ConditionMeans;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ComputedTable;

/** Peptide ratios as a table with one row per comparison and peptide that has one. */
public final class RatioTable extends ComputedTable {
  public static final List<Column> COLUMNS =
      List.of(
          Column.text("dataset", "The comparison, as B_vs_A."),
          Columns.PEPTIDE,
          Columns.PROTEINS,
          Columns.RATIO);

  private final List<Comparison> comparisons;
  private final List<PeptideValues> peptides;
  private final ConditionMeans means;
  private final IntArrayList comparisonOfRow = new IntArrayList();
  private final IntArrayList peptideOfRow = new IntArrayList();

  /** Finds the rows, and warns of the peptides and comparisons that get none. */
  public RatioTable(
      List<Comparison> comparisons,
      List<PeptideValues> peptides,
      ConditionMeans means,
      Monitor monitor) {
    super(COLUMNS);
    this.comparisons = comparisons;
    this.peptides = peptides;
    this.means = means;
    BitSet unused = new BitSet();
    unused.set(0, peptides.size());
    Tally empty = new Tally();
    for (int comparison = 0; comparison < comparisons.size(); comparison++) {
      monitor.advance("Calculating ratios", (double) comparison / comparisons.size());
      int before = peptideOfRow.size();
      for (int peptide = 0; peptide < peptides.size(); peptide++) {
        if (!Double.isNaN(means.ratio(comparisons.get(comparison), peptide))) {
          comparisonOfRow.add(comparison);
          peptideOfRow.add(peptide);
          unused.clear(peptide);
        }
      }
      if (peptideOfRow.size() == before) {
        empty.add(comparisons.get(comparison).name());
      }
    }
    Tally.of(unused.stream().mapToObj(peptide -> peptides.get(peptide).peptide()).toList())
        .warn(monitor, "Peptides with too many missing values for any ratio");
    empty.warn(monitor, "Comparisons in which no peptide has a ratio");
  }

  @Override
  protected int size() {
    return peptideOfRow.size();
  }

  @Override
  protected IntFunction<@Nullable Object[]> cells(Monitor monitor) {
    List<String> names = comparisons.stream().map(Comparison::name).toList();
    return row -> {
      int comparison = comparisonOfRow.getInt(row);
      PeptideValues peptide = peptides.get(peptideOfRow.getInt(row));
      return new @Nullable Object[] {
        names.get(comparison),
        peptide.peptide(),
        peptide.proteins().isEmpty() ? null : peptide.proteins(),
        means.ratio(comparisons.get(comparison), peptideOfRow.getInt(row))
      };
    };
  }
}
