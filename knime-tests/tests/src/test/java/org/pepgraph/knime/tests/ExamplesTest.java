package org.pepgraph.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.pepgraph.testing.Folders;

/** Each .knwf example is a test workflow, laid out. -Dexamples has KNIME save them again. */
@RunWith(Parameterized.class)
public class ExamplesTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Parameterized.Parameter public String name;

  private ExampleLayout layout;
  private Path archive;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> examples() throws IOException {
    return Trees.files(ExampleLayout.FOLDER, ".txt").stream()
        .map(file -> file.getFileName().toString().replace(".txt", ""))
        .toList();
  }

  @Before
  public void readTheLayout() throws IOException {
    layout = ExampleLayout.read(name);
    archive = Folders.project("examples/" + name + ".knwf").toAbsolutePath();
    if (Boolean.getBoolean("examples")) {
      save();
    }
  }

  private void save() throws IOException {
    Path folder = temporary.newFolder(name).toPath();
    Path data = folder.resolve("data");
    Trees.copy(layout.workflow().resolve("data"), data, "");
    Knime knime = Knime.shared();
    knime.call("create", folder);
    layout.build(knime);
    knime.call("save");
    knime.call("close");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Path file : Trees.files(folder, "")) {
        if (file.startsWith(data)
            || file.endsWith("settings.xml")
            || file.endsWith("workflow.knime")) {
          ZipEntry entry =
              new ZipEntry(name + "/" + folder.relativize(file).toString().replace('\\', '/'));
          entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          zip.putNextEntry(entry);
          Files.copy(file, zip);
        }
      }
    }
  }

  @Test
  public void holdsTheDataAndTheTextsOnWhite() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Path data = layout.workflow().resolve("data");
      for (Path file : Trees.files(data, "")) {
        assertArrayEquals(
            Files.readAllBytes(file),
            Files.readAllBytes(zip.getPath(name, "data", data.relativize(file).toString())));
      }
      StringBuilder saved =
          new StringBuilder(Files.readString(zip.getPath(name, "workflow.knime")));
      for (Path node : Trees.files(zip.getPath(name), "settings.xml")) {
        saved.append(Files.readString(node));
      }
      assertTrue(saved.toString().contains(layout.title()));
      assertFalse(saved.toString().contains("PeptideTableReaderNodeFactory"));
      layout.nodes().forEach(node -> assertTrue(node.caption(), saved.indexOf(node.caption()) > 0));
      assertFalse(saved.toString().contains("\"bgcolor\" type=\"xint\" value=\"0\""));
    }
  }

  @Test
  public void givesTheTablesOfItsTestWorkflowInTheBatchApplication() throws Exception {
    Path scratch = temporary.newFolder().toPath();
    Path executed = scratch.resolve("executed");
    Installation.assertRuns(scratch, "-workflowFile=" + archive, "-destDir=" + executed);
    Knime knime = Knime.shared();
    knime.call("load", executed);
    for (Path table : Trees.files(layout.workflow().resolve("expected"), ".tsv")) {
      String[] parts = table.getFileName().toString().split("\\.");
      assertEquals(
          table.toString(),
          Files.readString(table),
          knime.call("table", layout.number(parts[0]), parts[1]));
    }
    knime.call("close");
  }
}
