package org.pepgraph.steps.nodes;

import java.util.List;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.conditions.ConditionMeans;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.steps.forms.DesignTable;
import org.pepgraph.steps.forms.RatioTable;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.LinearPeptides;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;

/** Peptide intensities to ratios between conditions. */
public final class RatioCalculator implements Step {

  public static final Setting<Double> MAX_MISSING =
      Setting.named(
              "max-missing-replicates",
              "Missing replicates (fraction)",
              "A peptide has no value in a condition if more than this fraction of its replicates is missing.")
          .number(0.4, 0, 1);

  private static final Setting<Boolean> SEPARATE_FORMS = PeptideReader.SEPARATE_MODIFIED_FORMS;

  public static final Output RATIOS =
      Output.table(
          "Ratios", "One row per comparison and peptide with a ratio.", RatioTable.COLUMNS);

  private static final Declaration DECLARATION =
      new Declaration(
          "Peptide Ratio Calculator",
          "Averages replicates and gives each peptide's ratio between conditions.",
          """
          As in Schork et al. (2022), rows of one sequence are summed, 0 is missing, nothing is \
          normalised, and a condition's value is the arithmetic mean of its present replicates. \
          The comparison B_vs_A holds the peptides that have both values, with the ratio B/A; B is \
          the later name in natural order, unless A is the reference.

          Pass the ratios to the Peptide-Protein Graph Builder to get a graph per comparison. The \
          Isomorphism Classifier and Graph Statistics then add the pooled result.""",
          List.of(PeptideInput.PORT, DesignInput.PORT),
          List.of(
              Declaration.Section.of("Ratios", Contrasts.REFERENCE, MAX_MISSING, SEPARATE_FORMS),
              SampleInput.SECTION,
              PeptideInput.COLUMNS),
          List.of(RATIOS, DesignTable.PORT));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    LinearPeptides read = LinearPeptides.read(execution, monitor.part(0, 0.9));
    Design design = read.design();
    DesignInput.warnOfIgnored(execution, design, Factor.values());
    List<Comparison> comparisons =
        Contrasts.comparisons(design, execution.get(Contrasts.REFERENCE).strip());
    List<PeptideValues> peptides = read.summed(execution.get(SEPARATE_FORMS));
    ConditionMeans means =
        new ConditionMeans(
            design,
            peptides.stream().map(PeptideValues::values).toList(),
            execution.get(MAX_MISSING));
    RatioTable ratios = new RatioTable(comparisons, peptides, means, monitor.part(0.9, 1));
    execution.set(RATIOS, ratios);
    execution.set(DesignTable.PORT, DesignTable.of(design));
  }
}
