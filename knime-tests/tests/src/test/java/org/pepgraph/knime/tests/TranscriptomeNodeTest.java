package org.pepgraph.knime.tests;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.pepgraph.testing.Folders;

/** The Transcriptome Filter's figure. Leaves pictures in target/views. */
public class TranscriptomeNodeTest {
  @Rule public final Workflow workflow = new Workflow();

  @Test
  public void theViewShowsBeforeAndAfterOnceReloaded() throws IOException {
    Path example = Folders.project("test-workflows/transcriptome");
    Trees.copy(example.resolve("data"), workflow.folder().resolve("data"), "");
    workflow.build(Files.readString(example.resolve("recipe.txt")));
    workflow.run();
    workflow.save();
    workflow.load(workflow.folder());
    assertTrue(workflow.image("filter", 5, "filter-image").getWidth() > 500);
    workflow.openView("filter");
    String shown = workflow.viewShows();
    for (String text : List.of("Ambiguity by accession", "before: ", "after: ")) {
      assertTrue(shown, shown.contains(text));
    }
    workflow.photographView("filter");
  }
}
