package org.pepgraph.spark;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;

/** Keeps the warnings of tasks, so that those of one kind reach the user as one. */
final class Warnings implements Monitor, Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeSet<String> messages = new TreeSet<>();
  private final TreeMap<String, Tally> tallies = new TreeMap<>();

  /** Warns of the number of names, if there are any, with the first as examples. */
  static void tally(JavaRDD<String> names, String what, Monitor monitor) {
    names
        .aggregate(new Tally(), (tally, name) -> tally.plus(Tally.of(List.of(name))), Tally::plus)
        .warn(monitor, what);
  }

  /** Spark shows the progress of tasks. */
  @Override
  public void progress(String activity, double fraction) {}

  @Override
  public void checkCancelled() {
    TaskContext task = TaskContext.get();
    if (task != null) {
      task.killTaskIfInterrupted();
    }
  }

  @Override
  public void warn(String message) {
    messages.add(message);
  }

  @Override
  public void warn(String what, Tally tally) {
    tallies.merge(what, tally, Tally::plus);
  }

  /** Passes everything on, to the user or to other warnings. */
  <M extends Monitor> M passTo(M monitor) {
    messages.forEach(monitor::warn);
    tallies.forEach(monitor::warn);
    return monitor;
  }
}
