package org.pepgraph.core.conditions;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pepgraph.core.input.NaturalOrder;

/** Matches the labels of a design, such as TMT127N or SILAC heavy, to the channels of a table. */
public final class Channels {
  private static final Pattern NAMED = Pattern.compile("(?i)(?:^|;)\\s*NT=([^;]*)");
  private static final Pattern REPORTER = Pattern.compile("(?i)(1[123]\\d)_?([NC]?)(?!\\d)");
  private static final Pattern WEIGHT = Pattern.compile("(?i)^[lmh]$|light|medium|heavy");
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:tmt_|user_|channel ?)?(\\d{1,2})");

  private Channels() {}

  /** One spelling for each label; empty for none. 126 and 131 may be written with an N or C. */
  public static String key(String label) {
    Matcher named = NAMED.matcher(label);
    String name = (named.find() ? named.group(1) : label).strip();
    Matcher reporter = REPORTER.matcher(name);
    Matcher weight = WEIGHT.matcher(name);
    if (name.matches("(?i).*label.?free.*")) {
      return "";
    } else if (reporter.find()) {
      // In the order of their masses, N comes before C.
      boolean carbon = reporter.group(2).equalsIgnoreCase("C") && !reporter.group(1).equals("126");
      return reporter.group(1) + (carbon ? "b" : "a");
    }
    return weight.find() ? weight.group().substring(0, 1).toUpperCase(Locale.ROOT) : name;
  }

  /**
   * The key of a table's channel. One that is only numbered gets the label of that place, provided
   * that the table has as many channels as there are labels.
   */
  public static String key(String channel, List<String> channelsOfRun, List<String> labelKeys) {
    if (!channelsOfRun.contains(channel)
        || labelKeys.contains(key(channel))
        || channelsOfRun.size() != labelKeys.size()
        || !labelKeys.stream().allMatch(label -> REPORTER.matcher(label).find())
        || !channelsOfRun.stream().allMatch(one -> NUMBERED.matcher(one).matches())) {
      return key(channel);
    }
    int place = channelsOfRun.stream().sorted(NaturalOrder::compare).toList().indexOf(channel);
    return labelKeys.stream().sorted().toList().get(place);
  }
}
