package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.differential.Centring;
import org.pepgraph.core.differential.Differential;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tallies;
import org.pepgraph.core.quant.Normalization;
import org.pepgraph.core.quant.Observed;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.Vectors;
import org.pepgraph.steps.forms.DesignTable;
import org.pepgraph.steps.forms.DifferentialTables;
import org.pepgraph.steps.forms.ProfileTables;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.LinearPeptides;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PlexInput;
import org.pepgraph.steps.inputs.ProteinFacts;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.plots.quant.ChangeFigures;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;

/** Peptide intensities to one answer per protein node and comparison: did it change? */
public final class DifferentialAbundance implements Step {
  public static final Setting<Double> FDR =
      Setting.named(
              "fdr",
              "False discovery rate",
              "The largest q-value that is significant, and that a call may have.")
          .number(0.05, 0, 1);

  public static final Setting<Double> DETECTION_WEIGHT =
      Setting.named(
              "detection-weight",
              "Weight of detection",
              "How much it counts in the test that more peptides are seen in one condition, against 1 for the intensities. At 0, proteins that were seen on one side only get no answer.")
          .number(0.5, 0, 1);

  public static final Setting<Centring> CENTRING =
      Setting.named(
              PeptideNormalizer.NORMALIZATION.key(),
              PeptideNormalizer.NORMALIZATION.label(),
              "median: level the samples by the peptides that they have in common. unchanged: then also centre each condition on the proteins that do not change. none: for values that are normalised already, or where most proteins change.")
          .oneOf(Centring.UNCHANGED);

  public static final Setting<Boolean> DROP_CONTAMINANTS =
      Setting.named(
              FastaDigester.DROP_CONTAMINANTS.key(),
              FastaDigester.DROP_CONTAMINANTS.label(),
              "Leave out the peptides of contaminants. By default they are marked and tested, but take no part in normalisation.")
          .flag(false);

  public static final Declaration.Section COMPARISONS =
      Declaration.Section.of(
          "Comparisons",
          Contrasts.REFERENCE,
          FDR,
          SharedPeptideQuantifier.MIN_CHANGE,
          SharedPeptideQuantifier.CONFIDENCE);

  public static final Declaration.Section MODEL =
      Declaration.Section.of(
          "Model",
          CENTRING,
          DETECTION_WEIGHT,
          DROP_CONTAMINANTS,
          FastaDigester.CONTAMINANT_PATTERN,
          PeptideNormalizer.MIN_SAMPLES,
          PeptideNormalizer.I_EQUALS_L,
          PeptideNormalizer.SMALL_INTENSITIES,
          SharedPeptideQuantifier.MAX_COMPONENT);

  public static final Picture IMAGE = new Picture("Volcano plot", "That of the first comparison.");
  public static final View VIEW =
      new View(
          "Changes", "The volcano plots, the strongest changes, and the shifts of the samples.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Differential Abundance",
              "Tells for every protein whether it changed between conditions, and by how much.",
              """
              It takes linear intensities with their proteins, from the Peptide Table Reader or the \
              Peptide Mapper, and normalises them itself. No Peptide Normalizer or Protein Inference comes before it.

              A protein with unique peptides gets a ratio that is not shrunk, an interval, and p- and \
              q-values. One whose unique peptides were seen in only one condition gets a direction. \
              One without unique peptides gets the estimate and bounds of the Shared-Peptide \
              Quantifier's mixture. The column evidence says which it is.

              The design may have the columns batch, plex, pair and replicate. Samples of a condition \
              that share a replicate or pair are averaged as technical replicates. Plexes are linked \
              by a condition named pool, or by any other that they have in common. A comparison that \
              is confounded gets no ratios, and one without replicates no p-values.

              It cannot see ratio compression, and it takes the largest group of proteins with one \
              ratio for the unchanged ones. The Protein Profile Viewer draws single proteins from its \
              profiles, peptides and ratios; there, averaged samples share one value.""",
              List.of(PeptideInput.PORT, DesignInput.PORT, PlexInput.PORT, ProteinFacts.PORT),
              List.of(COMPARISONS, MODEL, SampleInput.SECTION, PeptideInput.COLUMNS_WITH_PROTEINS),
              List.of(
                  DifferentialTables.RATIOS,
                  ProfileTables.PROFILES_PORT,
                  ProfileTables.MEMBERS_PORT,
                  DifferentialTables.GROUPS,
                  DifferentialTables.COMPARISONS,
                  DesignTable.WITH_FACTORS,
                  PeptideNormalizer.LEFT_OUT))
          .showing(List.of(IMAGE), List.of(VIEW));

  /** The peptides that are analysed, in the samples that have values. */
  private record Prepared(Design design, List<PeptideValues> peptides, Set<String> contaminants) {}

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    ProteinFacts facts = ProteinFacts.read(execution, monitor.part(0, 0.02));
    Prepared data = prepare(execution, facts, monitor.part(0.02, 0.2));
    Design design = data.design;
    String reference = execution.get(Contrasts.REFERENCE).strip();
    if (design.conditions().size() < 2) {
      // Refuses the design, with the reason.
      Contrasts.comparisons(design, reference);
    }
    Differential.Options options =
        new Differential.Options(
            design,
            Contrasts.of(design, reference, monitor),
            execution.get(CENTRING),
            execution.get(SharedPeptideQuantifier.CONFIDENCE),
            execution.get(FDR),
            execution.get(SharedPeptideQuantifier.MIN_CHANGE),
            execution.get(DETECTION_WEIGHT),
            execution.get(SharedPeptideQuantifier.MAX_COMPONENT));
    Differential result =
        data.peptides.isEmpty()
            ? new Differential(List.of(), List.of(), new double[design.samples().size()])
            : Differential.of(data.peptides, data.contaminants, options, monitor.part(0.2, 1));
    DifferentialTables.set(execution, result, facts::genesOf);
    List<ProfileTables.Member> members = new ArrayList<>();
    for (Differential.Protein protein : result.proteins()) {
      monitor.checkCancelled();
      List<PeptideValues> shifted =
          protein.node().peptides().stream()
              .map(row -> row.with(Vectors.plus(row.values(), -1, result.shifts())))
              .toList();
      ProfileTables.members(protein.node().label(), shifted).forEach(members::add);
    }
    ProfileTables.set(
        execution,
        design,
        result.proteins().stream()
            .map(p -> new ProfileTables.Profile(p.node().label(), p.profile()))
            .toList(),
        members);
    execution.set(DesignTable.WITH_FACTORS, DesignTable.withFactors(design, result.shifts()));
    ChangeFigures figures = new ChangeFigures(result, design, facts::genesOf, options.minChange());
    execution.set(IMAGE, figures::first);
    execution.set(
        VIEW,
        () ->
            figures.sections(execution.output(DifferentialTables.COMPARISONS), monitor.part(1, 1)));
  }

  private static Prepared prepare(Execution execution, ProteinFacts facts, Monitor monitor) {
    LinearPeptides read = LinearPeptides.read(execution, monitor.part(0, 0.7));
    List<PeptideValues> all =
        PeptideNormalizer.preprocess(
                execution, read, List.of(), Normalization.NONE, monitor.part(0.7, 1))
            .normalized();
    Set<String> contaminants = PeptideNormalizer.contaminants(read, all);
    Predicate<String> named =
        execution
            .get(FastaDigester.CONTAMINANT_PATTERN)
            .map(Pattern::asPredicate)
            .orElse(accession -> false)
            .or(facts.contaminants()::contains);
    Tallies leftOut = new Tallies();
    List<PeptideValues> kept = new ArrayList<>();
    for (PeptideValues row : all) {
      if (row.proteins().stream().anyMatch(named)) {
        contaminants.add(row.peptide());
      }
      if (row.proteins().isEmpty()) {
        leftOut.add("Peptides without a protein left out", row.peptide());
      } else if (contaminants.contains(row.peptide()) && execution.get(DROP_CONTAMINANTS)) {
        leftOut.add("Contaminant peptides left out", row.peptide());
      } else {
        kept.add(row);
      }
    }
    leftOut.warn(monitor, "");
    if (kept.isEmpty()) {
      return new Prepared(read.design(), kept, contaminants);
    }
    // An empty channel or a failed run would make every protein seem absent from it.
    int[] filled =
        PeptideNormalizer.filledSamples(
            kept,
            read.design().samples(),
            "Samples left out because no peptide has a value in them",
            monitor);
    if (filled.length < read.design().samples().size()) {
      kept.replaceAll(row -> row.with(Observed.at(row.values(), filled)));
    }
    return new Prepared(read.design().only(filled), kept, contaminants);
  }
}
