package org.pepgraph.core.conditions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pepgraph.core.input.NaturalOrder;
import org.pepgraph.core.input.RawFiles;

/**
 * Which samples are replicates of which condition.
 *
 * @param conditionOfSample one per sample
 */
public record Design(List<String> samples, List<String> conditionOfSample) {
  private static final Pattern REPLICATE =
      Pattern.compile("(?i)(.+?)(?:_|[-_. ](?:r|rep|replicate)[-_ ]?)(\\d+)");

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
}
