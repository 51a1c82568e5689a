package org.pepgraph.core.formats;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of one kind of table mean. Columns are given as {@link Header} selectors.
 *
 * @param marks the columns by which the table is known
 * @param separators the characters between accessions
 * @param quantities the kinds of intensity that it may have, the usual one first
 */
record TableLayout(
    PeptideFormat format,
    String marks,
    Map<Role, String> columns,
    String separators,
    List<Quantity> quantities,
    Set<Trait> traits) {

  enum Role {
    /** In any notation. */
    SEQUENCE,
    MODIFIED_SEQUENCE,
    /** A list of modified sequences, as Pepgraph writes it. */
    MODIFIED_FORMS,
    /** A list of {@link ModificationSites}. */
    MODIFICATIONS,
    /** Together, all proteins that hold the peptide. */
    PROTEINS,
    /** What inference left of them; used only where the full list is absent. */
    INFERRED_PROTEINS,
    DECOY,
    /** -1 for a decoy. */
    LABEL,
    CONTAMINANT,
    /** A row has to pass in each. */
    Q_VALUES,
    /** Scores, which are q-values if their names say so. */
    SCORES,
    SCORE_NAMES,
    RANK,
    /** Together they name the sample of a row in a long table. */
    RUN
  }

  enum Trait {
    /** Further proteins are further cells, beyond the header. */
    PROTEINS_OVERFLOW,
    /** The run column holds "run.scan.scan.charge". */
    RUN_IN_SPECTRUM,
    /** Samples are named by their raw files, whose folder and extension are left off. */
    FILE_NAMES,
    /** Lower case may be a tag, as in "ACphSK". */
    LOWER_CASE_TAGS,
    /** The best hit may have rank 0. */
    RANKS_FROM_ZERO,
    /** The file usually holds every match, right or wrong. */
    UNVALIDATED
  }

  /** Intensity columns of one kind. */
  sealed interface Quantity {}

  /**
   * Columns known by their names.
   *
   * @param name matches the whole name; its group, if any, is the sample or channel
   * @param repeatedFor if not null, a value is repeated in the rows that share these columns
   */
  record Named(IntensityKind kind, Pattern name, @Nullable String repeatedFor)
      implements Quantity {}

  /** Columns named by the user, known by their numbers: all to the right of a column, if given. */
  record Numeric(String after) implements Quantity {}

  static TableLayout of(PeptideFormat format) {
    return new TableLayout(format, "", Map.of(), ";", List.of(), Set.of());
  }

  String selector(Role role) {
    return columns.getOrDefault(role, "");
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  TableLayout knownBy(String selector) {
    return new TableLayout(format, selector, columns, separators, quantities, traits);
  }

  TableLayout with(Role role, String selector) {
    Map<Role, String> more = new HashMap<>(columns);
    more.put(role, selector);
    return new TableLayout(format, marks, Map.copyOf(more), separators, quantities, traits);
  }

  TableLayout with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new TableLayout(format, marks, columns, separators, quantities, more);
  }

  TableLayout separatedBy(String characters) {
    return new TableLayout(format, marks, columns, characters, quantities, traits);
  }

  TableLayout measuring(Quantity... kinds) {
    return new TableLayout(format, marks, columns, separators, List.of(kinds), traits);
  }
}
