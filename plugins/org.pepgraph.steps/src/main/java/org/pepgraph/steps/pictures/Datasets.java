package org.pepgraph.steps.pictures;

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

  static List<String> names(List<Census> censuses) {
    return censuses.stream().map(census -> census.key().toString()).toList();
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
