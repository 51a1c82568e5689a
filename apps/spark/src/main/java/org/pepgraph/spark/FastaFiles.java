package org.pepgraph.spark;

import java.io.EOFException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.sequence.FastaEntries;
import org.pepgraph.core.sequence.FastaEntry;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.step.Settings;

/** Reads FASTA files in parts that start at a header, one task each. */
final class FastaFiles {
  /** How reading a part went. A fault in the input is no failure that Spark should retry. */
  private record Outcome(int part, Warnings warnings, @Nullable String fault)
      implements Serializable {}

  private FastaFiles() {}

  /** The entries of all files, checked and cached. */
  static JavaRDD<FastaEntry> read(Cluster cluster, List<FastaPart> files, Settings settings) {
    List<FastaPart> parts = split(cluster, files);
    CollectionAccumulator<Outcome> outcomes = cluster.context().sc().collectionAccumulator();
    JavaRDD<FastaEntry> entries =
        cluster
            .context()
            .parallelize(parts, parts.size())
            .flatMap(part -> new Reading(part, settings, outcomes))
            .persist(StorageLevel.MEMORY_AND_DISK());
    entries.count();
    SortedMap<Integer, Outcome> inOrder = new TreeMap<>();
    outcomes.value().forEach(outcome -> inOrder.put(outcome.part(), outcome));
    Warnings warnings = new Warnings();
    for (Outcome outcome : inOrder.values()) {
      if (outcome.fault() != null) {
        throw new InputException(outcome.fault());
      }
      outcome.warnings().passTo(warnings);
    }
    warnings.passTo(cluster.monitor());
    return entries;
  }

  private static List<FastaPart> split(Cluster cluster, List<FastaPart> files) {
    long step = cluster.bytesPerTask(files.stream().mapToLong(FastaPart::size).sum());
    List<FastaPart> parts = new ArrayList<>();
    for (FastaPart file : files) {
      boolean divided = file.size() > step && file.isSplittable();
      parts.addAll(divided ? split(cluster, file, step) : List.of(file));
    }
    return parts;
  }

  /** A first pass finds the headers to cut at, and the line numbers that messages need. */
  private static List<FastaPart> split(Cluster cluster, FastaPart file, long step) {
    List<FastaPart> ranges = new ArrayList<>();
    for (long from = 0; from < file.to(); from += step) {
      ranges.add(file.range(from, Math.min(file.to(), from + step), 0));
    }
    List<FastaPart> parts = new ArrayList<>();
    FastaPart rest = file;
    boolean holdsEntry = false;
    long line = 1;
    for (FastaPart.Survey survey :
        cluster.context().parallelize(ranges, ranges.size()).map(FastaPart::survey).collect()) {
      if (survey.header() >= 0) {
        if (holdsEntry) {
          parts.add(file.range(rest.from(), survey.header(), rest.firstLine()));
          rest = file.range(survey.header(), file.to(), line + survey.linesBeforeHeader());
        }
        holdsEntry = true;
      }
      line += survey.lines();
    }
    parts.add(rest);
    return parts;
  }

  /** The entries of one part, up to its first fault. */
  private static final class Reading implements Iterator<FastaEntry> {
    private final Warnings warnings = new Warnings();
    private final FastaEntries entries;
    private final CollectionAccumulator<Outcome> outcomes;
    private boolean ended;

    Reading(FastaPart part, Settings settings, CollectionAccumulator<Outcome> outcomes) {
      this.outcomes = outcomes;
      entries =
          new FastaEntries(part, part.firstLine(), FastaDigester.headerRules(settings), warnings);
      TaskCompletionListener closing = task -> entries.close();
      TaskContext.get().addTaskCompletionListener(closing);
    }

    @Override
    public boolean hasNext() {
      try {
        if (!ended && !entries.hasNext()) {
          end(null);
        }
      } catch (InputException e) {
        if (mayPass(e.getCause())) {
          throw e;
        }
        end(e.getMessage());
      }
      return !ended;
    }

    private static boolean mayPass(@Nullable Throwable cause) {
      return cause != null && !(cause instanceof EOFException || cause instanceof ZipException);
    }

    private void end(@Nullable String fault) {
      ended = true;
      outcomes.add(new Outcome(TaskContext.getPartitionId(), warnings, fault));
    }

    @Override
    public FastaEntry next() {
      return entries.next();
    }
  }
}
