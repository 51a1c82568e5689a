package org.pepgraph.core.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.input.RawFiles;

/**
 * Which samples are replicates of which condition.
 *
 * @param conditionOfSample one per sample
 * @param factors each sample's level of the factors that are known; empty text where it has none
 */
public record Design(
    List<String> samples, List<String> conditionOfSample, Map<Factor, List<String>> factors) {
  private static final Pattern POOL = Pattern.compile("(?i)pool|pooled|bridge|norm");

  private static final Pattern REPLICATE =
      Pattern.compile("(?i)(.+?)(?:_|[-_. ](?:r|rep|replicate)[-_ ]?)(\\d+)");

  public Design(List<String> samples, List<String> conditionOfSample) {
    this(samples, conditionOfSample, Map.of());
  }

  /** A sample's name less its folder, its file extension and a replicate mark such as _1 or _R1. */
  public static String conditionFromName(String sample) {
    String run = RawFiles.runName(sample);
    Matcher replicate = REPLICATE.matcher(run);
    return replicate.matches() ? replicate.group(1) : run;
  }

  /** Whether the marks of these samples lie too far apart for replicates, as doses and times do. */
  public static boolean haveScatteredMarks(List<String> samples) {
    DoubleSummaryStatistics marks =
        samples.stream()
            .map(sample -> REPLICATE.matcher(RawFiles.runName(sample)))
            .filter(Matcher::matches)
            .mapToDouble(replicate -> Double.parseDouble(replicate.group(2)))
            .summaryStatistics();
    return marks.getMax() - marks.getMin() >= 2.0 * marks.getCount();
  }

  /** The distinct conditions, in natural order. */
  public List<String> conditions() {
    return conditionOfSample.stream().distinct().sorted(NaturalOrder::compare).toList();
  }

  /** The positions of a condition's samples. */
  public int[] replicates(String condition) {
    return IntStream.range(0, samples.size())
        .filter(sample -> conditionOfSample.get(sample).equals(condition))
        .toArray();
  }

  /** Each later condition against each earlier one. */
  public List<Comparison> allPairs() {
    List<String> conditions = conditions();
    List<Comparison> pairs = new ArrayList<>();
    for (int a = 0; a < conditions.size(); a++) {
      for (int b = a + 1; b < conditions.size(); b++) {
        pairs.add(new Comparison(conditions.get(b), conditions.get(a)));
      }
    }
    return pairs;
  }

  public List<Comparison> against(String reference) {
    return conditions().stream()
        .filter(condition -> !condition.equals(reference))
        .map(condition -> new Comparison(condition, reference))
        .toList();
  }

  /** The two conditions whose samples these are. */
  public Comparison comparison(int[] first, int[] second) {
    return new Comparison(conditionOfSample.get(second[0]), conditionOfSample.get(first[0]));
  }

  /** A sample's level of a factor; empty if it has none. */
  public String level(Factor factor, int sample) {
    List<String> levels = factors.get(factor);
    return levels == null ? "" : levels.get(sample);
  }

  /** Whether the samples differ in a factor. */
  public boolean varies(Factor factor) {
    return factors.getOrDefault(factor, List.of()).stream().distinct().count() > 1;
  }

  /** Whether a sample is the one material that was put into several plexes to link them. */
  public boolean isPool(int sample) {
    return POOL.matcher(conditionOfSample.get(sample)).matches() && varies(Factor.PLEX);
  }

  /** For each sample, a number from 0 that it shares with those that agree in all these factors. */
  public int[] blocks(Factor... by) {
    return numbered(sample -> Arrays.stream(by).map(factor -> level(factor, sample)).toList());
  }

  /** For each sample, the place of its condition in {@link #conditions}. */
  public int[] conditionNumbers() {
    return conditionOfSample.stream().mapToInt(conditions()::indexOf).toArray();
  }

  /** Numbers the samples' keys in sorted order, so that the order of the samples plays no part. */
  public int[] numbered(IntFunction<List<String>> key) {
    List<String> keys =
        IntStream.range(0, samples.size()).mapToObj(s -> String.join("\t", key.apply(s))).toList();
    List<String> sorted = keys.stream().distinct().sorted().toList();
    return keys.stream().mapToInt(one -> Collections.binarySearch(sorted, one)).toArray();
  }

  /** Whether two conditions meet in a block, or are joined by a chain of others that do. */
  public boolean links(Comparison comparison, int[] blocks) {
    int[] sets = LinkedSets.ofBlocks(conditionNumbers(), blocks, sample -> true);
    return sets[conditionOfSample.indexOf(comparison.condition())]
        == sets[conditionOfSample.indexOf(comparison.reference())];
  }

  /** The design of some of the samples. */
  public Design only(int[] chosen) {
    UnaryOperator<List<String>> pick = all -> Arrays.stream(chosen).mapToObj(all::get).toList();
    Map<Factor, List<String>> kept = new EnumMap<>(Factor.class);
    factors.forEach((factor, levels) -> kept.put(factor, pick.apply(levels)));
    return new Design(pick.apply(samples), pick.apply(conditionOfSample), kept);
  }
}
