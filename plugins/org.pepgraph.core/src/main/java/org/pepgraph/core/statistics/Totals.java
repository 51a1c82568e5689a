package org.pepgraph.core.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** All that is counted of a dataset, without its graphs. */
public record Totals(Dataset.Key key, Summary summary, Ambiguity ambiguity) {
  /** For each dataset name with several minimum lengths, the one to use, if there is one. */
  public static Map<String, Optional<Integer>> recommendedLengths(List<Totals> all) {
    Map<String, SortedMap<Integer, Summary>> byName = new LinkedHashMap<>();
    for (Totals totals : all) {
      Integer minLength = totals.key.minLength();
      if (minLength != null) {
        byName
            .computeIfAbsent(totals.key.name(), k -> new TreeMap<>())
            .put(minLength, totals.summary);
      }
    }
    Map<String, Optional<Integer>> recommended = new LinkedHashMap<>();
    byName.forEach(
        (name, summaries) -> {
          if (summaries.size() > 1) {
            recommended.put(name, Summary.recommendedLength(summaries));
          }
        });
    return recommended;
  }
}
