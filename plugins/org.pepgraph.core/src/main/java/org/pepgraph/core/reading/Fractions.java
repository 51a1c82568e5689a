package org.pepgraph.core.reading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;

/** Finds the runs that a file declares to be fractions of one sample or plex. */
final class Fractions {
  private final SortedMap<String, Set<String>> fractionsOfRun = new TreeMap<>();
  private final Map<String, Set<String>> samplesOfRun = new HashMap<>();

  /** Notes a row. The sample is empty where the file names none. */
  void add(String run, String sample, String fraction) {
    fractionsOfRun.computeIfAbsent(run, absent -> new HashSet<>()).add(fraction);
    samplesOfRun.computeIfAbsent(run, absent -> new HashSet<>()).add(sample);
  }

  /** The sample of each run, or nothing if no runs are joined. Says which it is. */
  Map<String, String> samples(FileReading reading) {
    long fractions = fractionsOfRun.values().stream().flatMap(Set::stream).distinct().count();
    if (fractions < 2 || fractionsOfRun.values().stream().anyMatch(own -> own.size() > 1)) {
      return Map.of();
    }
    Map<String, String> sampleOfRun = new HashMap<>();
    Set<List<String>> seen = new HashSet<>();
    boolean clear = true;
    for (Map.Entry<String, Set<String>> run : fractionsOfRun.entrySet()) {
      Set<String> samples = samplesOfRun.getOrDefault(run.getKey(), Set.of());
      String sample = samples.iterator().next();
      sampleOfRun.put(run.getKey(), sample);
      clear &=
          samples.size() == 1
              && !sample.isEmpty()
              && seen.add(List.of(sample, run.getValue().iterator().next()));
    }
    int joined = Set.copyOf(sampleOfRun.values()).size();
    if (!clear || joined == sampleOfRun.size()) {
      reading.remark(
          "its runs are different fractions, but it does not tell which belong together, so each is a"
              + " sample. 'Run column' (--run-column), 'Run pattern' or a design with fractions can join them.");
      return Map.of();
    }
    return sampleOfRun;
  }

  /** The name that runs share, without a fraction's mark: plex1 for plex1_f01 and plex1_f02. */
  static String commonName(SortedSet<String> runs) {
    int shared =
        Math.max(0, Arrays.mismatch(runs.first().toCharArray(), runs.last().toCharArray()));
    String name = runs.first().substring(0, shared).replaceFirst("[-_. ]+[^-_. ]*$", "");
    return name.isEmpty() ? runs.first() : name;
  }
}
