package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.pepgraph.testing.Folders;

/** Runs each of test-workflows/ in KNIME's batch application. -Dsave=NAME first saves that one. */
@RunWith(Parameterized.class)
public class WorkflowsTest {
  @Rule public final Workflow workflow = new Workflow();
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Parameterized.Parameter public String name;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> names() throws IOException {
    String save = System.getProperty("save");
    return save != null
        ? List.of(save.split(","))
        : Trees.files(Folders.project("test-workflows"), "recipe.txt").stream()
            .map(recipe -> recipe.getParent().getFileName().toString())
            .toList();
  }

  @Test
  public void runsAsItStandsAndGivesTheExpectedTables() throws Exception {
    Path original = Folders.project("test-workflows/" + name);
    if (System.getProperty("save") != null) {
      save(original);
    }
    Path scratch = temporary.newFolder().toPath();
    Path copy = scratch.resolve("copy of " + name);
    Path executed = scratch.resolve("executed");
    Trees.copy(original, copy, "");
    Installation.assertRuns(scratch, "-workflowDir=" + copy, "-destDir=" + executed);

    Path actual = Files.createDirectories(Installation.TARGET.resolve("workflows/" + name));
    workflow.load(executed);
    for (String node : workflow.nodes()) {
      for (int port : workflow.tablePorts(node)) {
        Files.writeString(actual.resolve(node + "." + port + ".tsv"), workflow.table(node, port));
      }
    }
    List<Path> expected = Trees.files(original.resolve("expected"), ".tsv");
    assertFalse(
        "Check the tables in " + actual + " and copy some to expected/", expected.isEmpty());
    for (Path table : expected) {
      assertEquals(
          table.toString(),
          Files.readString(table),
          Files.readString(actual.resolve(table.getFileName())));
    }
  }

  /** Has KNIME build and save the workflow elsewhere, and takes only the files that it needs. */
  private void save(Path folder) throws IOException {
    Path built = temporary.newFolder(name).toPath();
    workflow.build(built, Files.readString(folder.resolve("recipe.txt")));
    workflow.save();
    for (Path stale : Trees.files(folder, "settings.xml")) {
      Files.delete(stale);
      Files.delete(stale.getParent());
    }
    Trees.copy(built, folder, "settings.xml");
    Trees.copy(built, folder, "workflow.knime");
  }
}
