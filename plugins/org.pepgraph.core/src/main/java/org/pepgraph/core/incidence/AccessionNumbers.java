package org.pepgraph.core.incidence;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Numbers accessions as they come, and ranks them once all are known. */
public final class AccessionNumbers {
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> accessions = new ArrayList<>();

  public int number(String accession) {
    int number = numbers.getOrDefault(accession, -1);
    if (number < 0) {
      number = accessions.size();
      numbers.put(accession, number);
      accessions.add(accession);
    }
    return number;
  }

  /** The distinct accessions in order, and for each number the position of its accession. */
  public record Ranking(List<String> sorted, int[] ranks) {}

  public Ranking rank(UnaryOperator<String> rename) {
    List<String> renamed = accessions.stream().map(rename).toList();
    List<String> sorted = renamed.stream().sorted().distinct().toList();
    return new Ranking(
        sorted, renamed.stream().mapToInt(a -> Collections.binarySearch(sorted, a)).toArray());
  }
}
