package org.pepgraph.steps.forms;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.variants.VariantDigest;
import org.pepgraph.core.variants.VariantPeptide;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Row;
import org.pepgraph.steps.table.Table;

/** The paths of protein graphs, one per row. They are walked anew for each scan. */
public final class PathTable implements Table {
  private static final Layout<VariantPeptide> LAYOUT = describing(new Layout<>(), path -> path);

  public static final List<Column> COLUMNS = LAYOUT.columns();

  private final VariantDigest digest;

  public PathTable(VariantDigest digest) {
    this.digest = digest;
  }

  /** A layout with the columns that describe a path added. */
  public static <T> Layout<T> describing(Layout<T> layout, Function<T, VariantPeptide> path) {
    return layout
        .with(Columns.PEPTIDE, row -> path.apply(row).sequence())
        .with(
            Column.text(
                "protein", "The isoform's id, or the accession for the canonical sequence."),
            row -> path.apply(row).protein())
        .with(
            Column.text("accession", "The entry's first accession."),
            row -> path.apply(row).accession())
        .with(
            Column.integer("start", "The position of its first residue in that protein."),
            row -> path.apply(row).start())
        .with(Column.integer("end", "That of its last."), row -> path.apply(row).end())
        .with(
            Column.integer("missed_cleavages", "The cleavage sites within it."),
            row -> path.apply(row).missedCleavages())
        .with(
            Column.integer("variants", "The variants it needs, also for its cleavage sites."),
            row -> path.apply(row).variants())
        .with(
            Column.list("features", "The features it uses, as in VARIANT:R175H:VAR_005932."),
            row -> path.apply(row).featureLabels());
  }

  public VariantDigest digest() {
    return digest;
  }

  @Override
  public List<Column> columns() {
    return COLUMNS;
  }

  @Override
  public void scan(Monitor monitor, Consumer<Row> rows) {
    LAYOUT
        .streamed((watcher, paths) -> digest.walk(watcher, path -> paths.accept(path.peptide())))
        .scan(monitor, rows);
  }
}
