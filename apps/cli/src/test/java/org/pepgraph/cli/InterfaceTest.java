package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.steps.nodes.Steps;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;
import org.pepgraph.testing.Folders;

/**
 * What workflows and scripts rely on stays. config/interface.txt has a line for each subject, with
 * its facts after tabs; -Dupdate adds new ones and removes none.
 */
public class InterfaceTest {
  private static final Path RECORD = Folders.project("config/interface.txt");
  private static final Path EXAMPLES = Folders.project("examples");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final SortedMap<String, Set<String>> present = new TreeMap<>();

  @Test
  public void nothingPromisedIsGoneAndAllIsRecorded() throws IOException {
    Steps.ALL.forEach(this::addNode);
    for (Command command : Pepgraph.commands().toList()) {
      command
          .settings()
          .forEach(s -> addSetting("command " + command.name() + " " + SettingFlags.name(s), s));
    }
    addResultFiles();
    SortedMap<String, Set<String>> recorded = new TreeMap<>();
    for (String line : Files.readAllLines(RECORD)) {
      List<String> words = List.of(line.split("\t"));
      recorded.put(words.get(0), new LinkedHashSet<>(words.subList(1, words.size())));
    }
    assertEquals("Users rely on these", List.of(), lacking(recorded, present));
    if (Boolean.getBoolean("update")) {
      Files.write(
          RECORD,
          present.entrySet().stream()
              .map(e -> e.getKey() + "\t" + String.join("\t", e.getValue()))
              .toList());
    } else {
      assertEquals(
          "Record these with ./build verify -Dupdate", List.of(), lacking(present, recorded));
    }
  }

  private static List<String> lacking(
      Map<String, Set<String>> wanted, Map<String, Set<String>> there) {
    List<String> lacking = new ArrayList<>();
    wanted.forEach(
        (subject, facts) ->
            facts.stream()
                .filter(fact -> !there.getOrDefault(subject, Set.of()).contains(fact))
                .forEach(fact -> lacking.add(subject + ": " + fact)));
    return lacking;
  }

  private void add(String subject, String fact) {
    present.computeIfAbsent(subject, k -> new LinkedHashSet<>()).add(fact);
  }

  /** The update site's test holds that each step has the factory of this name. */
  private void addNode(Step step) {
    String node = "node " + step.getClass().getSimpleName() + "NodeFactory";
    Declaration declaration = step.declaration();
    int port = 0;
    for (Input input : declaration.inputs()) {
      String subject = node + " in " + ++port;
      add(subject, input.name());
      add(subject, Setting.optionName(input.kind()));
      if (input.optional()) {
        add(subject, "optional");
      }
    }
    port = 0;
    for (Output output : declaration.outputs()) {
      String subject = node + " out " + ++port;
      add(subject, output.name());
      output.columns().forEach(c -> add(subject, c.name() + ":" + Setting.optionName(c.type())));
    }
    for (Picture picture : declaration.pictures()) {
      add(node + " out " + ++port, "image: " + picture.name());
    }
    port = 0;
    for (View view : declaration.views()) {
      add(node + " view " + ++port, view.name());
    }
    declaration
        .settings()
        .forEach(setting -> addSetting(node + " setting " + setting.key(), setting));
  }

  private void addSetting(String subject, Setting<?> setting) {
    add(subject, setting.editor().getClass().getSimpleName());
    add(subject, "default=" + setting.defaultText());
    // A workflow that holds one of these gets today's default.
    setting.formerDefaults().forEach(former -> add(subject, "default=" + former));
    options(setting).forEach(option -> add(subject, option));
  }

  static List<String> options(Setting<?> setting) {
    if (setting.editor() instanceof Editor.OneOf one) {
      return one.options();
    }
    return setting.editor() instanceof Editor.ManyOf many ? many.options() : List.of();
  }

  private void addResultFiles() throws IOException {
    Path fasta = EXAMPLES.resolve("synthetic.fasta");
    Path peptides = EXAMPLES.resolve("synthetic_peptides.tsv");
    Path uniprot = EXAMPLES.resolve("synthetic_uniprot.txt");
    Path edges = Files.writeString(temporary.newFile().toPath(), "peptide\tprotein\na\tP\n");
    Path map = Files.writeString(temporary.newFile().toPath(), "P\tT\n");
    Path expressed = Files.writeString(temporary.newFile().toPath(), "T\n");
    addFiles(
        "analyze",
        "--fasta",
        fasta,
        "--peptides",
        peptides,
        "--write-graph",
        "--write-adjacency",
        "--export-graph",
        "graphml,dot,gml");
    addFiles("digest", "--fasta", fasta);
    addFiles("read", "--peptides", peptides);
    addFiles("map", "--fasta", fasta, "--peptides", peptides);
    addFiles("compare", "--fasta", fasta, "--with", fasta);
    addFiles("quantify", "--fasta", fasta, "--peptides", peptides, "--set-aside", "all");
    addFiles(
        "quantify",
        "--fasta",
        fasta,
        "--peptides",
        peptides,
        "--method",
        "mixture",
        "--resolving-peptides");
    addFiles(
        "filter", "--edges", edges, "--transcripts", expressed, "--protein-to-transcript", map);
    addFiles("variants", "--uniprot", uniprot);
    addFiles("mass-query", "--uniprot", uniprot, "--masses", 1000);
    addFiles("protein-graph", "--uniprot", uniprot);
  }

  private void addFiles(Object... words) throws IOException {
    String command =
        "files of " + words[0] + (List.of(words).contains("mixture") ? " --method mixture" : "");
    try (Stream<Path> files = Files.list(Cli.run(temporary.newFolder().toPath(), words).file(""))) {
      for (Path file : files.sorted().toList()) {
        add(command, file.getFileName().toString());
        if (file.toString().endsWith(".tsv")) {
          for (String column : Files.readAllLines(file).get(0).split("\t")) {
            add(command + " " + file.getFileName(), column);
          }
        }
      }
    }
  }
}
