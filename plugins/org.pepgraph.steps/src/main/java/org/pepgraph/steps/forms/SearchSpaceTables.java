package org.pepgraph.steps.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.variants.PathCounter;
import org.pepgraph.core.variants.SearchSpace;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** Counts of peptides as tables. A count is text, as no number type of a table holds its digits. */
public final class SearchSpaceTables {
  private static final Column ACCESSION = Column.text("accession", "The entry's first accession.");
  private static final Column PATHS = Column.text("paths", "The exact number of peptides.");
  private static final Column LOG10 =
      Column.number("log10_paths", "Its decimal logarithm; missing for 0.");

  private static final Layout<SearchSpace> ENTRIES =
      new Layout<SearchSpace>()
          .with(ACCESSION, SearchSpace::accession)
          .with(
              Column.text("paths", "The exact number of peptides, with no bound applied."),
              s -> s.paths(SearchSpace.Total.ALL).toString())
          .with(LOG10, s -> log10(s.paths(SearchSpace.Total.ALL)))
          .with(
              Column.text("bounded_paths", "Those within the bounds."),
              s -> s.paths(SearchSpace.Total.BOUNDED).toString())
          .with(
              Column.number("log10_bounded_paths", LOG10.help()),
              s -> log10(s.paths(SearchSpace.Total.BOUNDED)))
          .with(
              Column.text("paths_no_features", "The number with no feature and no bound."),
              s -> s.paths(SearchSpace.Total.NO_FEATURES).toString())
          .with(
              Column.text("paths_isoforms_only", "The number with isoforms alone, if chosen."),
              s -> s.paths(SearchSpace.Total.ISOFORMS_ONLY).toString())
          .with(
              Column.text("paths_variants_only", "The number with the chosen variants alone."),
              s -> s.paths(SearchSpace.Total.VARIANTS_ONLY).toString())
          .with(Column.text("name", "The entry's name."), SearchSpace::name)
          .with(Column.integer("length", "The canonical sequence's length."), SearchSpace::length)
          .with(Column.integer("isoforms", "The further isoforms built."), SearchSpace::isoforms)
          .with(Column.integer("variants", "The variants applied."), SearchSpace::variants);

  /** The number of paths that have some value of a measure, or one of the totals. */
  private record Count(
      String accession, String by, @Nullable Integer value, boolean orMore, BigInteger paths) {}

  private static final Layout<Count> BREAKDOWN =
      counted(
          new Layout<Count>().with(ACCESSION, Count::accession),
          "missed_cleavages, length or variants.");

  private static final Layout<Count> SUMS =
      counted(
          new Layout<>(),
          "missed_cleavages, length or variants; or the totals all, bounded, no_features,"
              + " isoforms_only and variants_only.");

  public static final List<Column> ENTRY_COLUMNS = ENTRIES.columns();
  public static final List<Column> BREAKDOWN_COLUMNS = BREAKDOWN.columns();
  public static final List<Column> SUM_COLUMNS = SUMS.columns();

  private final List<SearchSpace> spaces;

  public SearchSpaceTables(List<SearchSpace> spaces) {
    this.spaces = spaces.stream().sorted(SearchSpace.ORDER).toList();
  }

  private static Layout<Count> counted(Layout<Count> layout, String kinds) {
    return layout
        .with(Column.text("by", "What is counted: " + kinds), Count::by)
        .with(Column.integer("value", "The value that these peptides have."), Count::value)
        .with(Column.flag("or_more", "Whether the row holds all higher values too."), Count::orMore)
        .with(PATHS, count -> count.paths().toString())
        .with(LOG10, count -> log10(count.paths()));
  }

  private static @Nullable Double log10(BigInteger count) {
    return count.signum() == 0 ? null : SearchSpace.log10(count);
  }

  /** In the order of their accessions. */
  public List<SearchSpace> spaces() {
    return spaces;
  }

  public BigInteger sum(SearchSpace.Total total) {
    return spaces.stream()
        .map(space -> space.paths(total))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The sums for each value from 0 on; the last holds all higher values too. */
  public List<BigInteger> sum(PathCounter.Measure measure) {
    List<BigInteger> sums = new ArrayList<>();
    for (SearchSpace space : spaces) {
      List<BigInteger> counts = space.by(measure);
      sums.addAll(Collections.nCopies(counts.size() - sums.size(), BigInteger.ZERO));
      for (int value = 0; value < counts.size(); value++) {
        sums.set(value, sums.get(value).add(counts.get(value)));
      }
    }
    return sums;
  }

  public Table entries() {
    return ENTRIES.table(spaces);
  }

  public Table breakdown() {
    return BREAKDOWN.streamed(
        (monitor, rows) -> {
          for (int i = 0; i < spaces.size(); i++) {
            monitor.advance("Writing rows", (double) i / spaces.size());
            SearchSpace space = spaces.get(i);
            addCounts(space.accession(), space::by, rows);
          }
        });
  }

  public Table sums() {
    return SUMS.streamed(
        (monitor, rows) -> {
          for (SearchSpace.Total total : SearchSpace.Total.values()) {
            rows.accept(
                new Count("", total.name().toLowerCase(Locale.ROOT), null, false, sum(total)));
          }
          addCounts("", this::sum, rows);
        });
  }

  private static void addCounts(
      String accession, Function<PathCounter.Measure, List<BigInteger>> by, Consumer<Count> rows) {
    for (PathCounter.Measure measure : PathCounter.Measure.values()) {
      List<BigInteger> counts = by.apply(measure);
      for (int value = 0; value < counts.size(); value++) {
        if (counts.get(value).signum() > 0) {
          boolean last = value == counts.size() - 1;
          rows.accept(new Count(accession, measure.toString(), value, last, counts.get(value)));
        }
      }
    }
  }
}
