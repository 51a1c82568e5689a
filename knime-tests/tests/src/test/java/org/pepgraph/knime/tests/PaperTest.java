package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;
import org.pepgraph.testing.Tsv;

/** The numbers of Schork et al. (2022), from the update site's nodes in the batch application. */
public class PaperTest {
  @Rule public final Workflow workflow = new Workflow();
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void d2AtLengthSixHas4908GraphsIn64Classes() throws Exception {
    String files =
        Stream.of("d2_yeast.fasta", "d2_ups1.fasta", "d2_contaminants.fasta.gz")
            .map(name -> Folders.cases("graphs/" + name).toAbsolutePath().toString())
            .collect(Collectors.joining("|"));
    workflow.build(
        """
        digest: FastaDigester
          fasta = %s
          min-length = 6
        build: GraphBuilder digest
        split: ComponentSplitter build
        classify: IsomorphismClassifier split
        count: GraphStatistics classify
        """
            .formatted(files));
    workflow.save();
    Path scratch = temporary.getRoot().toPath();
    Path copy = scratch.resolve("d2");
    Trees.copy(workflow.folder(), copy, "");
    int exit = Installation.batch(scratch, "-workflowDir=" + copy, "-failonloaderror");
    assertEquals(Files.readString(scratch.resolve("console.log")), 0, exit);

    workflow.load(copy);
    assertEquals(List.of("4908"), workflow.column("count", 1, "graphs"));
    assertEquals(List.of("64"), workflow.column("count", 1, "isomorphism_classes"));
    assertEquals(4908, workflow.column("split", 2, "component").size());
    assertEquals(64, workflow.column("classify", 2, "class").size());

    Map<String, String> paper =
        new HashMap<>(Tsv.read(Folders.cases("graphs/expected/d2.tsv")).get(1));
    assertEquals("6", paper.remove("min_length"));
    paper.remove("dataset");
    assertEquals(
        paper.remove("top10_class_sizes"),
        String.join(",", workflow.column("classify", 2, "graphs").subList(0, 10)));
    for (String number : paper.keySet()) {
      assertEquals(number, List.of(paper.get(number)), workflow.column("count", 1, number));
    }
  }
}
