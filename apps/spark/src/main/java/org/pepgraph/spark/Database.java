package org.pepgraph.spark;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.storage.StorageLevel;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.sequence.FastaEntry;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.step.Settings;

/** The proteins to digest, numbered in the order of their accessions as in a {@link Proteome}. */
final class Database {
  /** What is appended to a repeated accession, and may be there already. */
  private static final Pattern NUMBERING = Pattern.compile("(#\\d+)+$");

  /** Settles some entries as the whole proteome would, as no others can affect them. */
  private interface Rule extends Serializable {
    List<FastaEntry> apply(Iterable<FastaEntry> group, Monitor monitor);
  }

  private Database() {}

  static JavaPairRDD<Integer, FastaEntry> read(
      Cluster cluster, List<FastaPart> files, Settings settings) {
    Monitor monitor = cluster.monitor();
    JavaRDD<FastaEntry> read = FastaFiles.read(cluster, files, settings);
    int partitions =
        cluster.partitions(read.map(entry -> (long) entry.sequence().length()).fold(0L, Long::sum));
    JavaRDD<FastaEntry> entries = read;
    if (settings.get(FastaDigester.SHORT_ACCESSIONS)) {
      entries =
          settle(
              entries.groupBy(FastaEntry::shortAccession, partitions).values(),
              FastaEntry::shortened,
              monitor);
    }
    entries =
        settle(
            entries
                .groupBy(entry -> NUMBERING.matcher(entry.accession()).replaceFirst(""), partitions)
                .values(),
            FastaEntry::distinct,
            monitor);
    entries = without(entries, FastaEntry::decoy, FastaDigester.DECOYS_LEFT_OUT, monitor);
    if (settings.get(FastaDigester.DROP_CONTAMINANTS)) {
      entries =
          without(entries, FastaEntry::contaminant, FastaDigester.CONTAMINANTS_LEFT_OUT, monitor);
    }
    JavaPairRDD<Integer, FastaEntry> proteins =
        Ranks.of(entries.sortBy(FastaEntry::accession, true, partitions), "proteins")
            .persist(StorageLevel.MEMORY_AND_DISK());
    read.unpersist(false);
    return proteins;
  }

  private static JavaRDD<FastaEntry> settle(
      JavaRDD<Iterable<FastaEntry>> groups, Rule rule, Monitor monitor) {
    groups
        .aggregate(
            new Warnings(),
            (warnings, group) -> {
              rule.apply(group, warnings);
              return warnings;
            },
            (all, more) -> more.passTo(all))
        .passTo(monitor);
    return groups.flatMap(group -> rule.apply(group, new Warnings()).iterator());
  }

  private static JavaRDD<FastaEntry> without(
      JavaRDD<FastaEntry> entries,
      Function<FastaEntry, Boolean> unwanted,
      String warning,
      Monitor monitor) {
    Warnings.tally(entries.filter(unwanted).map(FastaEntry::accession), warning, monitor);
    return entries.filter(entry -> !unwanted.call(entry));
  }
}
