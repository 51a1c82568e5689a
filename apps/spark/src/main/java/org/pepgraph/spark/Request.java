package org.pepgraph.spark;

import java.util.List;
import java.util.stream.Stream;
import org.pepgraph.cli.SettingFlags;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.GraphBuilder;
import org.pepgraph.steps.settings.DigestionSettings;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What the user asks for, with the flags of {@code pepgraph analyze} that concern a database.
 *
 * @param fasta paths or patterns of any Hadoop file system, as {@code out} is
 */
record Request(List<String> fasta, String out, Settings settings) {
  static final Setting<List<Integer>> MIN_LENGTHS = DigestionSettings.MIN_LENGTHS;

  static final Setting<Boolean> WRITE_GRAPH =
      Setting.named(
              "write-graph",
              "Write the graph",
              "Also write the folder graph.parquet, with a row per peptide node.")
          .flag(false);

  static final Setting<Integer> MAX_CLASS_EDGES =
      Setting.named(
              "max-class-edges",
              "Largest graph to classify",
              "The most edges of a connected graph whose shape is determined, which one task must"
                  + " hold. A larger graph counts as a class of its own, without an id.")
          .integer(2_000_000, 1, 500_000_000);

  private static final String FASTA = "--" + FastaDigester.FASTA.key();
  private static final String OUT = "--out";

  private static final List<Setting<?>> SETTINGS =
      Stream.<Setting<?>>concat(
              new FastaDigester()
                  .declaration().settings().stream()
                      .filter(setting -> !setting.equals(FastaDigester.FASTA))
                      .map(s -> s.equals(DigestionSettings.MIN_LENGTH) ? MIN_LENGTHS : s),
              Stream.of(
                  GraphBuilder.COLLAPSE_PROTEINS,
                  GraphBuilder.COLLAPSE_PEPTIDES,
                  WRITE_GRAPH,
                  MAX_CLASS_EDGES))
          .toList();

  static CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name("spark-submit pepgraph-spark.jar");
    spec.usageMessage()
        .header("Show how ambiguous a database is, on Apache Spark.")
        .description("Writes statistics.tsv and classes.tsv, as 'pepgraph analyze' does.", "")
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(30);
    spec.addOption(
        OptionSpec.builder(OUT)
            .paramLabel("DIR")
            .type(String.class)
            .required(true)
            .description("The folder for the results. Those of the same names there are replaced.")
            .build());
    spec.addOption(
        OptionSpec.builder(FASTA)
            .paramLabel("FILE")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .arity("1..*")
            .hideParamSyntax(true)
            .required(true)
            .description(
                FastaDigester.FASTA.help() + " Each is a path or pattern of a Hadoop file system.")
            .build());
    SETTINGS.forEach(setting -> spec.addOption(SettingFlags.option(setting)));
    return spec.addOption(SettingFlags.help());
  }

  /** Checks every flag, so that a slip shows before the cluster is asked for anything. */
  static Request of(ParseResult parsed) {
    Request request =
        new Request(
            parsed.matchedOption(FASTA).getValue(),
            parsed.matchedOption(OUT).getValue(),
            SettingFlags.read(SETTINGS, parsed));
    if (request.minLengths().isEmpty()) {
      throw new SettingException(MIN_LENGTHS, "give at least one length.");
    }
    request.minLengths().forEach(length -> new FastaDigester().check(request.at(length)));
    return request;
  }

  /** Ascending. */
  List<Integer> minLengths() {
    return settings.get(MIN_LENGTHS);
  }

  /** The settings with the smallest minimum length, whose peptides include all others. */
  Settings digestionSettings() {
    return at(minLengths().get(0));
  }

  private Settings at(int minLength) {
    return settings.with(DigestionSettings.MIN_LENGTH, Integer.toString(minLength));
  }
}
