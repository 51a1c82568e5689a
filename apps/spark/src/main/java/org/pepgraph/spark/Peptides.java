package org.pepgraph.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The peptides of one protein set: how many reach each minimum length, and if wanted, which. */
final class Peptides implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] counts;

  /** Each followed by a blank. Spark measures and ships one text far faster than many. */
  private final @Nullable StringBuilder names;

  Peptides(int minLengths, boolean named) {
    counts = new long[minLengths];
    names = named ? new StringBuilder() : null;
  }

  Peptides add(String peptide, int[] minLengths) {
    for (int i = 0; i < counts.length && minLengths[i] <= peptide.length(); i++) {
      counts[i]++;
    }
    if (names != null) {
      names.append(peptide).append(' ');
    }
    return this;
  }

  Peptides addAll(Peptides other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    if (names != null) {
      names.append(Objects.requireNonNull(other.names));
    }
    return this;
  }

  /** The number at the minimum length with this position in their list. */
  long count(int position) {
    return counts[position];
  }

  List<String> names(int minLength) {
    return Arrays.stream(Objects.requireNonNull(names).toString().split(" "))
        .filter(name -> name.length() >= minLength)
        .sorted()
        .toList();
  }
}
