package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.pepgraph.testing.Folders;

/** Each .knwf example is a test workflow, zipped. -Dupdate zips it again. */
@RunWith(Parameterized.class)
public class ExamplesTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Parameterized.Parameter(0)
  public String name;

  @Parameterized.Parameter(1)
  public String workflow;

  private final SortedMap<String, ByteBuffer> files = new TreeMap<>();
  private Path archive;

  @Parameterized.Parameters(name = "{0}")
  public static String[][] examples() {
    return new String[][] {
      {"database", "minimum-lengths"},
      {"experiment", "measured-experiment"},
      {"quantification", "quantification"}
    };
  }

  @Before
  public void readTheWorkflow() throws IOException {
    archive = Folders.project("examples/" + name + ".knwf").toAbsolutePath();
    Path folder = Folders.project("test-workflows/" + workflow);
    for (Path file : Trees.files(folder, "")) {
      String path = folder.relativize(file).toString().replace('\\', '/');
      if (!path.equals("recipe.txt") && !path.startsWith("expected/")) {
        files.put(name + "/" + path, ByteBuffer.wrap(Files.readAllBytes(file)));
      }
    }
    if (Boolean.getBoolean("update")) {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
        for (String path : files.keySet()) {
          ZipEntry entry = new ZipEntry(path);
          // A fixed time, so that the archive changes only with its content.
          entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          zip.putNextEntry(entry);
          zip.write(files.get(path).array());
        }
      }
    }
  }

  @Test
  public void holdsTheTestWorkflow() throws IOException {
    SortedMap<String, ByteBuffer> zipped = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        zipped.put(entry.getName(), ByteBuffer.wrap(zip.readAllBytes()));
      }
    }
    assertEquals("Run ./build verify -Dupdate", files, zipped);
  }

  @Test
  public void runsInTheBatchApplication() throws Exception {
    Path scratch = temporary.getRoot().toPath();
    int exit =
        Installation.batch(scratch, "-workflowFile=" + archive, "-nosave", "-failonloaderror");
    String console = Files.readString(scratch.resolve("console.log"));
    assertEquals(console, 0, exit);
    assertFalse(console, console.contains("ERROR"));
  }
}
