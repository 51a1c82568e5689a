package org.pepgraph.steps.nodes;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.conditions.ConditionMeans;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.steps.forms.PeptideInput;
import org.pepgraph.steps.forms.RatioTable;
import org.pepgraph.steps.forms.SampleInput;
import org.pepgraph.steps.forms.SummedPeptides;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;
import org.pepgraph.steps.table.Table;

/** Peptide intensities to ratios between conditions. */
public final class RatioCalculator implements Step {
  /** All pairs of 100 conditions. */
  private static final int MAX_COMPARISONS = 4950;

  public static final Setting<String> REFERENCE =
      Setting.named(
              "reference",
              "Reference condition",
              "The condition that all others are compared with. If it is empty, all pairs are compared.")
          .text("");

  public static final Setting<Double> MAX_MISSING =
      Setting.named(
              "max-missing-replicates",
              "Missing replicates (fraction)",
              "A peptide has no value in a condition if more than this fraction of its replicates is missing.")
          .number(0.4, 0, 1);

  private static final Setting<Boolean> SEPARATE_FORMS = PeptideTableReader.SEPARATE_MODIFIED_FORMS;

  private static final Layout<Map.Entry<String, String>> DESIGN_LAYOUT =
      new Layout<Map.Entry<String, String>>()
          .with(Column.text("sample", "The sample."), Map.Entry::getKey)
          .with(
              Column.text("condition", "The condition it is a replicate of."), Map.Entry::getValue);

  public static final Output RATIOS =
      Output.table(
          "Ratios", "One row per comparison and peptide with a ratio.", RatioTable.COLUMNS);
  public static final Output DESIGN =
      Output.table(
          "Design", "The samples that were used, with their conditions.", DESIGN_LAYOUT.columns());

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
          List.of(PeptideInput.PORT, SampleInput.DESIGN),
          List.of(
              Declaration.Section.of("Ratios", REFERENCE, MAX_MISSING, SEPARATE_FORMS),
              SampleInput.SECTION,
              PeptideInput.COLUMNS),
          List.of(RATIOS, DESIGN));

  /** The samples allow no comparison, or too many. */
  public static final class NoComparisons extends InputException {
    private static final long serialVersionUID = 1L;

    NoComparisons(String message) {
      super(message);
    }
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    SampleInput.Samples samples = SampleInput.read(execution);
    Design design = samples.design();
    List<Comparison> comparisons = comparisons(design, execution.get(REFERENCE).strip());
    List<SummedPeptides.Peptide> peptides =
        SummedPeptides.read(
            execution, samples, execution.get(SEPARATE_FORMS), monitor.part(0, 0.9));
    ConditionMeans means =
        new ConditionMeans(
            design,
            peptides.stream().map(SummedPeptides.Peptide::intensities).toList(),
            execution.get(MAX_MISSING));
    RatioTable ratios = new RatioTable(comparisons, peptides, means, monitor.part(0.9, 1));
    execution.set(RATIOS, ratios);
    execution.set(DESIGN, table(design));
  }

  static Table table(Design design) {
    return DESIGN_LAYOUT.table(
        IntStream.range(0, design.samples().size())
            .mapToObj(i -> Map.entry(design.samples().get(i), design.conditionOfSample().get(i)))
            .toList());
  }

  static List<Comparison> comparisons(Design design, String reference) {
    List<String> conditions = design.conditions();
    if (conditions.isEmpty()) {
      throw new NoComparisons("The table has no intensity columns, so there are no ratios.");
    } else if (conditions.size() == 1) {
      throw new NoComparisons(
          "All samples are of one condition, "
              + InputException.quote(conditions.get(0))
              + ", so there are no ratios. Give a design table or a condition pattern.");
    } else if (reference.isEmpty()) {
      if ((long) conditions.size() * (conditions.size() - 1) / 2 > MAX_COMPARISONS) {
        throw new NoComparisons(
            conditions.size()
                + " conditions are too many to compare in all pairs; the limit is 100. Name a"
                + " reference condition, or group the samples by a design table or a pattern.");
      }
      return design.allPairs();
    } else if (!conditions.contains(reference)) {
      throw new InputException(
          "The reference "
              + InputException.quote(reference)
              + " is not one of the conditions: "
              + conditions.stream().limit(20).collect(Collectors.joining(", "))
              + (conditions.size() > 20 ? ", ..." : "."));
    }
    return design.against(reference);
  }
}
