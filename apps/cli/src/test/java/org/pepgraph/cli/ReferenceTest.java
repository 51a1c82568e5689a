package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import org.pepgraph.testing.Folders;

/** The generated pages are current. -Dupdate rewrites them. */
public class ReferenceTest {
  private static void assertCurrent(String name, String expected) throws IOException {
    Path page = Folders.project("docs/" + name);
    if (Boolean.getBoolean("update")) {
      Files.writeString(page, expected);
    }
    assertEquals("Run ./build verify -Dupdate", expected, Files.readString(page));
  }

  @Test
  public void theNodesPageIsCurrent() throws IOException {
    assertCurrent("nodes.md", Reference.nodes());
  }

  @Test
  public void theCommandsPageIsCurrent() throws IOException {
    assertCurrent("commands.md", Reference.commands());
  }
}
