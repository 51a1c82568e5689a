package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.pepgraph.testing.Folders;

/** Builds each test workflow afresh with one thing changed, and so puts every node through it. */
@RunWith(Parameterized.class)
public class RecipesTest {
  private static final Pattern WIRED_NODE =
      Pattern.compile("(?m)^([\\w-]+): (\\w+) (.+)((?:\\n  .*)*)");

  @Rule public final Workflow workflow = new Workflow();

  @Parameterized.Parameter public String name;

  private Path original;
  private String recipe;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> names() throws IOException {
    return WorkflowsTest.names();
  }

  @Before
  public void copyTheData() throws IOException {
    original = Folders.project("test-workflows/" + name);
    recipe = Files.readString(original.resolve("recipe.txt"));
    Trees.copy(original.resolve("data"), workflow.folder().resolve("data"), "");
  }

  private void assertExpectedTables() throws IOException {
    workflow.assertTables(original.resolve("expected"));
  }

  @Test
  public void everySettingCanComeFromAFlowVariable() throws IOException {
    workflow.build(recipe.replaceAll("(?m)^(  [\\w-]+) = ", "$1 <- "));
    workflow.run();
    assertExpectedTables();
  }

  @Test
  public void compactTablesAreLikePlainOnes() throws IOException {
    assertCompactLikePlain(false);
  }

  @Test
  public void compactTablesAreLikePlainOnesOnTheColumnarBackend() throws IOException {
    assertCompactLikePlain(true);
  }

  private void assertCompactLikePlain(boolean columnar) throws IOException {
    workflow.assertCompactLikePlain(recipe, columnar);
    assertExpectedTables();
  }

  @Test
  public void everyNodeCanGiveListsAsTextAndReadsThemBack() throws IOException {
    workflow.build(recipe);
    workflow.run();
    Map<String, String> withoutLists = new LinkedHashMap<>();
    for (String node : workflow.nodes()) {
      for (int port : workflow.tablePorts(node)) {
        if (!workflow.spec(node, port).contains(":list")) {
          withoutLists.put(node + "." + port, workflow.table(node, port));
        }
      }
    }
    for (String compactFrom : List.of("false", "0")) {
      workflow.compactFrom(compactFrom);
      workflow.build(recipe);
      for (String node : workflow.nodes()) {
        if (workflow.description(node).contains(">lists-as-text<")) {
          workflow.set(node, "lists-as-text", true);
        }
      }
      workflow.run();
      for (String node : workflow.nodes()) {
        for (int port : workflow.tablePorts(node)) {
          String table = workflow.table(node, port);
          assertFalse(node + "." + port, workflow.spec(node, port).contains(":list"));
          assertEquals(withoutLists.getOrDefault(node + "." + port, table), table);
        }
      }
    }
  }

  @Test
  public void everyNodeRunsAgainAfterBeingCancelled() throws IOException {
    workflow.build(recipe);
    for (String node : workflow.nodes()) {
      Knime.shared().call("cancelAfter", node, 5);
      assertEquals(node, "CONFIGURED", workflow.state(node));
    }
    workflow.run();
    assertExpectedTables();
  }

  @Test
  public void everyNodeTakesTablesWithoutRows() throws IOException {
    StringBuilder twins = new StringBuilder(recipe);
    for (Matcher node = WIRED_NODE.matcher(recipe); node.find(); ) {
      StringJoiner wires = new StringJoiner(" ");
      for (String wire : node.group(3).split(" ")) {
        String empty = "no-" + wire.replace('.', '-') + "-for-" + node.group(1);
        twins.append(wire.equals("-") ? "" : "\n" + empty + ": Empty " + wire);
        wires.add(wire.equals("-") ? wire : empty);
      }
      twins.append("\nempty-" + node.group(1) + ": " + node.group(2) + " " + wires + node.group(4));
    }
    workflow.build(twins.toString());
    workflow.run();
    assertExpectedTables();
  }
}
