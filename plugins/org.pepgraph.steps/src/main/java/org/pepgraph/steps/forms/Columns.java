package org.pepgraph.steps.forms;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The columns that several tables have, so that one thing has one name. */
public final class Columns {
  public static final Column DATASET = Column.text("dataset", "The name of the set of peptides.");
  public static final Column MIN_LENGTH =
      Column.integer("min_length", "The minimum peptide length; missing if none was applied.");
  public static final Column PEPTIDE = Column.text("peptide", "The peptide's sequence.");
  public static final Column PROTEIN = Column.text("protein", "The protein's accession.");

  /** The name of a peptide column whose text is never taken for a modified sequence. */
  public static final String PEPTIDE_ID = "peptide_id";

  public static final Column PROTEINS = Column.list("proteins", "The accessions of its proteins.");
  public static final Column MODIFIED_FORMS =
      Column.list("modified_forms", "The peptide as it was written, without flanks.");
  public static final Column PROTEIN_GROUP =
      Column.text("protein_group", "The accessions of the group, joined by semicolons.");
  public static final Column RATIO =
      Column.number("ratio", "The ratio B/A of the comparison B_vs_A, not logarithmic.");
  public static final Column COMPONENT =
      Column.integer("component", "The connected graph, numbered from 1, largest first.");
  public static final Column CLASS =
      Column.text("class", "The id of the isomorphism class, the same in every run and data set.");
  public static final Column CLASS_NAME =
      Column.text("class_name", "single, M, N or W; missing for other shapes.");

  public static final Set<Column.Type> TEXT = Set.of(Column.Type.TEXT);
  public static final Set<Column.Type> NAMES = Set.of(Column.Type.TEXT, Column.Type.INTEGER);
  public static final Set<Column.Type> TEXT_OR_LIST = Set.of(Column.Type.TEXT, Column.Type.LIST);
  public static final Set<Column.Type> NUMERIC = Set.of(Column.Type.INTEGER, Column.Type.NUMBER);

  /** The types that can hold a yes or no, such as true, 1 or +. */
  public static final Set<Column.Type> YES_OR_NO =
      Set.of(Column.Type.FLAG, Column.Type.INTEGER, Column.Type.NUMBER, Column.Type.TEXT);

  private Columns() {}

  /** A layout that starts with the dataset and its minimum length. */
  public static <T> Layout<T> keyed(Function<T, Dataset.Key> key) {
    return new Layout<T>()
        .with(DATASET, row -> key.apply(row).name())
        .with(MIN_LENGTH, row -> key.apply(row).minLength());
  }

  /** A count as a cell of an integer column. Only those of a cluster outgrow an integer. */
  public static Number whole(long count) {
    if (count > Integer.MAX_VALUE) {
      return count;
    }
    return (int) count;
  }

  /** A fraction, or a missing cell if the whole is empty. */
  public static @Nullable Double share(long part, long whole) {
    return whole == 0 ? null : (double) part / whole;
  }
}
