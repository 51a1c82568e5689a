package org.pepgraph.steps.plots.ambiguity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;

/** Which datasets a figure shows, where there are dozens of comparisons. */
final class Datasets {
  static final String NO_GRAPHS = "There are no graphs to show.";

  private Datasets() {}

  /** The datasets for which no pooled one speaks. */
  static List<Census> main(List<Census> censuses) {
    Set<Dataset.Key> pooled = new HashSet<>();
    for (Census census : censuses) {
      for (Dataset member : census.datasets()) {
        if (!member.key().equals(census.key())) {
          pooled.add(member.key());
        }
      }
    }
    return censuses.stream().filter(census -> !pooled.contains(census.key())).toList();
  }

  static List<Census> mainFirst(List<Census> censuses) {
    List<Census> all = new ArrayList<>(main(censuses));
    Set<Dataset.Key> taken = new HashSet<>();
    all.forEach(census -> taken.add(census.key()));
    censuses.stream().filter(census -> !taken.contains(census.key())).forEach(all::add);
    return all;
  }

  /** A minimum length that all datasets have goes into the title, and not into each name. */
  static String title(String title, List<Census> all) {
    Integer length = all.isEmpty() || lengthsDiffer(all) ? null : all.get(0).key().minLength();
    return length == null ? title : title + " (minimum length " + length + ")";
  }

  static String name(Census census, List<Census> all) {
    return lengthsDiffer(all) ? census.key().toString() : census.key().name();
  }

  private static boolean lengthsDiffer(List<Census> all) {
    return all.stream()
        .anyMatch(one -> one.key().lengthOrZero() != all.get(0).key().lengthOrZero());
  }

  static boolean areEmpty(List<Census> censuses) {
    return censuses.stream().allMatch(census -> census.summary().graphs() == 0);
  }

  /** The main datasets by name, each at its ascending minimum lengths. */
  static Map<String, List<Census>> byName(List<Census> censuses) {
    Map<String, List<Census>> byName = new LinkedHashMap<>();
    for (Census census : main(censuses)) {
      byName.computeIfAbsent(census.key().name(), name -> new ArrayList<>()).add(census);
    }
    return byName;
  }
}
