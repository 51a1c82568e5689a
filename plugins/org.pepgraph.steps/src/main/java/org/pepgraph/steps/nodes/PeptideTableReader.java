package org.pepgraph.steps.nodes;

import java.util.List;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Step;

/**
 * The {@link PeptideReader} with the ports of the first release. KNIME resets a saved node that has
 * gained an output, so workflows keep this one.
 */
public final class PeptideTableReader implements Step {
  private static final Declaration DECLARATION =
      new Declaration(
          "Peptide Table Reader (deprecated)",
          "The Peptide Table Reader as older workflows hold it.",
          """
          It reads the same files in the same way as the Peptide Table Reader in the node repository. \
          Replace it by that node to also get the account of the read and the table of samples.""",
          List.of(PeptideReader.FILE_PORT),
          new PeptideReader().declaration().sections(),
          List.of(PeptideReader.PEPTIDES));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    new PeptideReader().run(execution);
  }
}
