package org.pepgraph.core.incidence;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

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

  public List<String> sorted() {
    return accessions.stream().sorted().toList();
  }

  /** For each number, the position of its accession in {@link #sorted}. */
  public int[] ranks() {
    List<String> sorted = sorted();
    int[] ranks = new int[sorted.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[numbers.getInt(sorted.get(rank))] = rank;
    }
    return ranks;
  }
}
