package org.pepgraph.core.input;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways in which tables flag a row, for example as a decoy. */
public final class YesOrNo {
  private static final Set<String> YES =
      Set.of("+", "1", "1.0", "-1", "true", "t", "yes", "y", "x", "wahr", "decoy", "d");
  private static final Set<String> NO =
      Set.of("0", "0.0", "false", "f", "no", "n", "falsch", "target", "target+decoy");

  private YesOrNo() {}

  /** Null if the cell says neither. */
  public static @Nullable Boolean of(String cell) {
    String word = cell.strip().toLowerCase(Locale.ROOT);
    return YES.contains(word) ? Boolean.TRUE : NO.contains(word) ? Boolean.FALSE : null;
  }

  public static boolean isYes(String cell) {
    return Boolean.TRUE.equals(of(cell));
  }
}
