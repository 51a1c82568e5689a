package org.pepgraph.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ProteinTable;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.ProteinInput;
import org.pepgraph.steps.nodes.FastaDigester;
import org.pepgraph.steps.nodes.PeptideMapper;
import org.pepgraph.steps.nodes.PeptideNormalizer;
import org.pepgraph.steps.nodes.PeptideReader;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Table;

/** The peptides that are quantified, and how many of them have a protein. */
record MappedPeptides(Table table, int withProteins) {
  /** The settings of the steps after the reader. */
  static Settings settings(Run run) {
    return Experiment.afterReading(run.settings())
        .copying(run.settings(), List.of(Quantify.MAPPING, PeptideNormalizer.I_EQUALS_L));
  }

  static @Nullable ProteinTable database(Run run, Settings settings) {
    return run.isGiven(FastaDigester.FASTA)
        ? new ProteinTable(
            FastaDigester.read(run.sources(FastaDigester.FASTA), settings, run.monitor()))
        : null;
  }

  /**
   * The rows with the proteins of the database, if there is one. It refuses a table without any.
   */
  static MappedPeptides of(
      Run run, Settings settings, Table rows, @Nullable ProteinTable database) {
    Table table = rows;
    if (database != null) {
      Execution mapper =
          run.step(new PeptideMapper(), settings)
              .connect(PeptideInput.PORT, table)
              .connect(ProteinInput.PORT, database)
              .run();
      run.write("unmatched.tsv", mapper.output(PeptideMapper.UNMATCHED));
      table = mapper.output(PeptideMapper.PEPTIDES);
    }
    int column = Column.indexOf(table.columns(), Columns.PROTEINS.name());
    Table withProteins = table.filter(row -> !row.names(column, "").isEmpty());
    int mapped = Quantification.count(withProteins);
    if (mapped == 0) {
      String file = run.sources(PeptideReader.FILES).get(0).name();
      throw new InputException(
          file
              + (Quantification.count(table) == 0
                  ? ": no peptide passes the filters, so there is nothing to quantify."
                  : database == null
                      ? ": the table names no proteins. Give the database with --fasta."
                      : ": no peptide occurs in the database. Give the one that was searched."));
    }
    // The mapper has warned of the unmatched peptides already.
    return new MappedPeptides(database == null ? table : withProteins, mapped);
  }
}
