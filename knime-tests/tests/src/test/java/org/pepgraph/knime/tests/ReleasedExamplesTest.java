package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

public class ReleasedExamplesTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void stillRunInTheBatchApplication() throws Exception {
    List<Path> archives =
        Trees.files(Folders.project("knime-tests/fixtures/released-examples"), ".knwf");
    assertEquals(3, archives.size());
    for (Path archive : archives) {
      Installation.assertRuns(
          temporary.newFolder().toPath(), "-workflowFile=" + archive.toAbsolutePath(), "-nosave");
    }
  }
}
