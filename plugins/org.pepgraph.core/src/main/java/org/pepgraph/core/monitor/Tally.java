package org.pepgraph.core.monitor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Counts what is left out or doubtful, so that one warning can name the number and examples. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int EXAMPLES = 3;

  private final List<String> examples = new ArrayList<>();
  private long count;

  public static Tally of(Collection<String> items) {
    Tally tally = new Tally();
    items.forEach(tally::add);
    return tally;
  }

  public void add(String example) {
    count++;
    if (examples.size() < EXAMPLES && !examples.contains(example)) {
      examples.add(example);
    }
  }

  /** Both tallies as one, with the same examples in whatever order tallies are added. */
  public Tally plus(Tally other) {
    Tally sum = of(Stream.concat(examples.stream(), other.examples.stream()).sorted().toList());
    sum.count = count + other.count;
    return sum;
  }

  public long count() {
    return count;
  }

  /** Warns, if anything was counted, as in "Decoy entries left out: 5 (a, b, c, ...)." */
  public void warn(Monitor monitor, String what) {
    if (count > 0) {
      monitor.warn(what, this);
    }
  }

  String describe(String what) {
    String more = count > examples.size() && examples.size() == EXAMPLES ? ", ..." : "";
    return String.format(
        Locale.ROOT, "%s: %,d (%s%s).", what, count, String.join(", ", examples), more);
  }
}
