package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import javax.imageio.ImageIO;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * A workflow in real KNIME, as a rule: it skips the test where there is no installation, and fails
 * it if KNIME logs a coding problem or a stack trace through our code. Nodes go by their label in
 * the recipe, and ports count from 1.
 */
public final class Workflow implements TestRule {
  /**
   * The driver's Table node may announce a wrong spec on purpose, and KNIME finds fault with two of
   * its own nodes.
   */
  private static final String NOT_OURS =
      ".* : (Node : Table|LegacyColumnFilterPersistor : Joiner) : .*"
          + "|.*Node description of 'CSV Reader \\(Labs\\)'.*\\R.*";

  private Knime knime;
  private Path folder;

  @Override
  public Statement apply(Statement test, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        knime = Knime.shared();
        Path parent = Files.createTempDirectory(Installation.TARGET, "workflow ");
        folder = Files.createDirectory(parent.resolve("test"));
        int logged = knime.log().length();
        try {
          test.evaluate();
        } finally {
          knime.call("close");
          compactFrom("");
        }
        String log = knime.log().substring(logged).replaceAll(NOT_OURS, "");
        assertFalse(log, log.contains("CODING PROBLEM") || log.contains("\tat org.pepgraph."));
      }
    };
  }

  /** The workflow's folder, for its input files. */
  Path folder() {
    return folder;
  }

  Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  void build(String recipe) throws IOException {
    build(folder, recipe);
  }

  void build(Path in, String recipe) throws IOException {
    knime.call("create", in);
    Recipe.build(knime, recipe);
  }

  void save() throws IOException {
    knime.call("save");
  }

  void load(Path saved) throws IOException {
    knime.call("load", saved);
  }

  /** Sets the property that says from how many peptides tables are compact; empty for none. */
  void compactFrom(String peptides) throws IOException {
    knime.call("property", "pepgraph.compact", peptides);
  }

  /** Takes the columnar backend, or skips the test where KNIME lacks it. */
  void useColumnarBackend() throws IOException {
    String found = knime.call("useBackend", "org.knime.core.data.columnar.ColumnarTableBackend");
    assumeTrue("This KNIME has no columnar backend", found.equals("true"));
  }

  boolean isCompact(String node, int port) throws IOException {
    return knime.call("storage", node, port).equals("CompactTable");
  }

  /** For every node, its message and what other nodes can see of its tables. */
  String fingerprint() throws IOException {
    StringJoiner all = new StringJoiner("\n");
    for (String node : nodes()) {
      all.add(node + ": " + message(node));
      for (int port : tablePorts(node)) {
        all.add(node + "." + port + ": " + knime.call("fingerprint", node, port));
      }
    }
    return all.toString();
  }

  /**
   * Runs a recipe with plain tables and then with compact ones, which must look the same, also once
   * they have left the memory and once the workflow was saved and opened again.
   */
  void assertCompactLikePlain(String recipe, boolean columnar) throws IOException {
    List<String> seen = new ArrayList<>();
    for (String peptides : List.of("false", "0")) {
      compactFrom(peptides);
      build(recipe);
      if (columnar) {
        useColumnarBackend();
      }
      run();
      seen.add(fingerprint());
    }
    assertEquals(seen.get(0), seen.get(1));
    knime.call("heap", true);
    assertEquals(seen.get(0), fingerprint());
    save();
    load(folder);
    assertEquals(seen.get(0), fingerprint());
  }

  void set(String node, String key, Object value) throws IOException {
    knime.call("set", node, key, value);
  }

  /** A stored setting with KNIME's name of its type, as in "xint 7". */
  String stored(String node, String key) throws IOException {
    return knime.call("get", node, key);
  }

  /** Executes every node, and fails the test with their messages unless all succeed. */
  void run() throws IOException {
    if (!knime.call("execute").equals("true")) {
      StringJoiner messages = new StringJoiner("\n");
      for (String node : nodes()) {
        messages.add(node + ": " + message(node));
      }
      throw new AssertionError(messages.toString());
    }
  }

  /** Executes every node, expects this one not to succeed, and returns its message. */
  String failure(String node) throws IOException {
    knime.call("execute");
    assertNotEquals("EXECUTED", state(node));
    return message(node);
  }

  /** Executes until the node shows progress, cancels it, and returns the text that it showed. */
  String cancel(String node) throws IOException {
    return knime.call("cancel", node);
  }

  List<String> nodes() throws IOException {
    return knime.call("labels").lines().toList();
  }

  /** IDLE, CONFIGURED or EXECUTED. */
  String state(String node) throws IOException {
    return knime.call("state", node);
  }

  String message(String node) throws IOException {
    return knime.call("message", node);
  }

  List<Integer> tablePorts(String node) throws IOException {
    return knime.call("tablePorts", node).lines().map(Integer::valueOf).toList();
  }

  /** The columns as in "peptide:string proteins:list", or "unknown". */
  String spec(String node, int port) throws IOException {
    return knime.call("spec", node, port).replace('\t', ' ');
  }

  String domain(String node, int port, String column) throws IOException {
    return knime.call("domain", node, port, column);
  }

  /** The table as tab-separated text, with the row keys first and types in the header. */
  String table(String node, int port) throws IOException {
    return knime.call("table", node, port);
  }

  /** Compares the tables with the files of a folder, which are named as label.port.tsv. */
  void assertTables(Path expected) throws IOException {
    List<Path> tables = Trees.files(expected, ".tsv");
    assertFalse("No tables in " + expected, tables.isEmpty());
    for (Path file : tables) {
      String[] parts = file.getFileName().toString().split("\\.");
      assertEquals(
          file.toString(), Files.readString(file), table(parts[0], Integer.parseInt(parts[1])));
    }
  }

  /** The cells of one column, or the row keys for "key". */
  List<String> column(String node, int port, String name) throws IOException {
    List<String[]> rows = table(node, port).lines().map(line -> line.split("\t", -1)).toList();
    int index =
        Arrays.stream(rows.get(0))
            .map(title -> title.replaceAll(":\\w+$", ""))
            .toList()
            .indexOf(name);
    assertTrue("No column " + name + " in " + spec(node, port), index >= 0);
    return rows.stream().skip(1).map(row -> row[index]).toList();
  }

  String category(String node) throws IOException {
    return knime.call("category", node);
  }

  String description(String node) throws IOException {
    return knime.call("description", node);
  }

  /** Opens the node's dialog and says whether it has one. Skips the test without xvfb-run. */
  boolean openDialog(String node) throws IOException {
    assumeTrue("No xvfb-run to open dialogs with", Knime.hasScreen());
    return knime.call("openDialog", node).equals("true");
  }

  /** Saves a picture of the open dialog in target/dialogs. */
  void photograph(String name) throws IOException {
    Path pictures = Files.createDirectories(Installation.TARGET.resolve("dialogs"));
    knime.call("photograph", pictures.resolve(name + ".png"));
  }

  /** The image at a port, of which it leaves a copy in target/views. */
  BufferedImage image(String node, int port, String name) throws IOException {
    knime.call("saveImage", node, port, picture(name));
    return ImageIO.read(picture(name).toFile());
  }

  /** Opens the node's first view. Skips the test without xvfb-run. */
  void openView(String node) throws IOException {
    assumeTrue("No xvfb-run to open views with", Knime.hasScreen());
    knime.call("openView", node, 0);
  }

  /** The titles of the figures and the texts in the open view. */
  String viewShows() throws IOException {
    return knime.call("viewShows");
  }

  /** Clicks the tab or button of the open view that bears a text. */
  void clickInView(String text) throws IOException {
    knime.call("clickInView", text);
  }

  void searchInView(String text) throws IOException {
    knime.call("searchInView", text);
  }

  /** Saves a picture of the open view in target/views, and returns it. */
  BufferedImage photographView(String name) throws IOException {
    knime.call("photographView", picture(name));
    return ImageIO.read(picture(name).toFile());
  }

  private static Path picture(String name) throws IOException {
    return Files.createDirectories(Installation.TARGET.resolve("views")).resolve(name + ".png");
  }

  /** Types or picks a text in the open dialog, or clicks the checkbox that bears it. */
  void enter(String key, String text) throws IOException {
    knime.call("enter", key, text);
  }

  boolean isEditable(String key) throws IOException {
    return knime.call("isEditable", key).equals("true");
  }

  /** The remark beside a control. */
  String note(String key) throws IOException {
    return knime.call("note", key);
  }

  List<String> offered(String key) throws IOException {
    return knime.call("offered", key).lines().toList();
  }

  /** Presses Apply and returns the refusal; empty if there is none. */
  String pressApply() throws IOException {
    return knime.call("apply");
  }
}
