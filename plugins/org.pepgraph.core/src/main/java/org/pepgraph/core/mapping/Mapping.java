package org.pepgraph.core.mapping;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which occurrences of a peptide count. */
public enum Mapping {
  /** Those that the digestion yields; for a peptide without any, all others. */
  AUTO,
  ENZYME,
  SUBSTRING;

  /**
   * What became of a peptide.
   *
   * @param by {@code ENZYME} or {@code SUBSTRING}; of no meaning if there is no match
   * @param reason why there is no match; null if there is one
   */
  public record Result(List<Match> matches, Mapping by, @Nullable String reason) {
    public List<String> accessions() {
      return matches.stream().map(match -> match.protein().accession()).distinct().toList();
    }
  }

  /** Picks from all the occurrences that {@link PeptideSearch} found. */
  public Result choose(List<Match> occurrences) {
    Match.Fit best =
        occurrences.stream().map(Match::fit).min(Comparator.naturalOrder()).orElse(null);
    if (best == null) {
      return new Result(List.of(), this, "not in the database");
    }
    Mapping by = this == AUTO ? (best == Match.Fit.ENZYMATIC ? ENZYME : SUBSTRING) : this;
    Match.Fit worst = by == ENZYME ? Match.Fit.ENZYMATIC : Match.Fit.UNSPECIFIC_ENDS;
    List<Match> matches = occurrences.stream().filter(m -> m.fit().compareTo(worst) <= 0).toList();
    return new Result(matches, by, matches.isEmpty() ? reason(best) : null);
  }

  private static @Nullable String reason(Match.Fit best) {
    return switch (best) {
      case ENZYMATIC -> null;
      case TOO_MANY_MISSED_CLEAVAGES -> "too many missed cleavages";
      case UNSPECIFIC_ENDS -> "ends do not fit the enzyme";
      case NEEDS_I_EQUALS_L -> "in the database only if I = L";
      case IN_DECOY -> "only in decoy proteins";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
