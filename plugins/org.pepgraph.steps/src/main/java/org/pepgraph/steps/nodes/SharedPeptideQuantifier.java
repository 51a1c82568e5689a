package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.conditions.Factor;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.monitor.Tally;
import org.pepgraph.core.quant.Contrast;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.core.quant.mixture.Mixture;
import org.pepgraph.core.quant.mixture.ProteinEstimate;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.forms.ProfileTables;
import org.pepgraph.steps.forms.ProfileTables.Member;
import org.pepgraph.steps.forms.ProfileTables.Profile;
import org.pepgraph.steps.forms.SampleColumns;
import org.pepgraph.steps.inputs.DesignInput;
import org.pepgraph.steps.inputs.LogPeptides;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.SampleInput;
import org.pepgraph.steps.settings.Contrasts;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** Unique and shared peptides together to a profile for every protein node. */
public final class SharedPeptideQuantifier implements Step {
  public static final Setting<Double> CONFIDENCE =
      Setting.named(
              "confidence", "Confidence", "How often an interval is meant to hold the true ratio.")
          .number(0.95, 0.5, 0.999);

  public static final Setting<Double> MIN_CHANGE =
      Setting.named(
              "min-change",
              "Smallest log2 change",
              "A ratio is called up or down only if its whole interval lies this far from 0.")
          .number(0.5, 0, 20);

  public static final Setting<Integer> MAX_COMPONENT =
      Setting.named(
              "max-component",
              "Largest joint component",
              "In a component with more protein nodes, each is fitted alone from its least shared"
                  + " peptides and labelled separate. Time grows with the cube of this size.")
          .integer(60, 1, 500);

  private record Compared(
      ProteinEstimate protein,
      Contrast observed,
      ProteinEstimate.Ratio ratio,
      double minChange,
      String note) {}

  private static final Column TREATMENT =
      Column.text("treatment", "joint, or separate in a component above the size limit.");

  private static final Layout<ProteinEstimate> NODE_LAYOUT =
      new Layout<ProteinEstimate>()
          .with(Columns.PROTEIN_GROUP, ProteinEstimate::label)
          .with(
              Column.list("proteins", "The accessions, which have the same peptides."),
              ProteinEstimate::accessions)
          .with(Columns.COMPONENT, protein -> protein.component() + 1)
          .with(
              Column.integer("peptide_count", "How many peptides it has."),
              ProteinEstimate::peptides)
          .with(
              Column.integer("unique_peptides", "How many of them no other node has."),
              ProteinEstimate::uniquePeptides)
          .with(
              Column.text(
                  "presence",
                  "What shows that it is there: unique-peptides; shared-peptides, if its partners"
                      + " alone cannot explain those; or not-shown."),
              protein -> Setting.optionName(protein.presence()))
          .with(TREATMENT, protein -> Setting.optionName(protein.treatment()));

  private static final Layout<Compared> RATIO_LAYOUT =
      new Layout<Compared>()
          .with(Columns.PROTEIN_GROUP, c -> c.protein.label())
          .with(ProfileTables.COMPARISON, c -> c.observed.name())
          .with(ProfileTables.LOG2_RATIO, c -> SampleColumns.cell(c.ratio.log2Ratio()))
          .with(ProfileTables.LOWER, c -> SampleColumns.cell(c.ratio.interval().lower()))
          .with(ProfileTables.UPPER, c -> SampleColumns.cell(c.ratio.interval().upper()))
          .with(ProfileTables.UNIQUE_SUPPORT, c -> c.ratio.uniqueSupport())
          .with(
              Column.text("call", "up, down or undecided."),
              c -> Setting.optionName(c.ratio.call(c.minChange)))
          .with(
              ProfileTables.BOUND_LOWER, c -> SampleColumns.cell(c.ratio.bounds().limits().lower()))
          .with(
              ProfileTables.BOUND_UPPER, c -> SampleColumns.cell(c.ratio.bounds().limits().upper()))
          .with(
              Column.flag(
                  "bound_beyond_noise",
                  "Whether there is a limit that rests on ratios which differ by more than their noise."
                      + " If they do not, noise may have chosen its side."),
              c -> c.ratio.bounds().beyondNoise())
          .with(TREATMENT, c -> Setting.optionName(c.protein.treatment()))
          .with(ProfileTables.NOTE, c -> ProfileTables.note(c.note))
          .with(ProfileTables.REPLICATES, c -> c.observed.second().length)
          .with(ProfileTables.REFERENCE_REPLICATES, c -> c.observed.first().length);

  public static final Output RATIOS =
      Output.table("Ratios", "One row per protein node and comparison.", RATIO_LAYOUT.columns());
  public static final Output GROUPS =
      Output.table("Groups", "One row per protein node.", NODE_LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Shared-Peptide Quantifier",
          "Quantifies every protein node, also those without a unique peptide, with intervals.",
          """
          It takes the log2 values of the Peptide Normalizer with the proteins of the Peptide Mapper, \
          and applies no parsimony. A peptide is taken to measure the sum of its proteins, and each \
          component is fitted as a whole. The noise, and how much proteins usually change, are learnt \
          from the unique peptides of the whole table, so do not filter it down to a few proteins.

          Shared peptides show in which direction a protein moves against its partners, but hardly \
          how far. So read the interval, not only the ratio: it is open on a side that the data \
          cannot bound, and on both if the protein might be absent. Beside it stand the limits that \
          follow from peptide ratios alone, as Schork et al. (2022) propose.

          Intervals describe noise. They do not include ratio compression. Peptides that are \
          absent from a sample count as a hint that their proteins are low there.""",
          List.of(PeptideInput.PORT, DesignInput.PORT),
          List.of(
              Declaration.Section.of(
                  "Ratios", Contrasts.REFERENCE, CONFIDENCE, MIN_CHANGE, MAX_COMPONENT),
              SampleInput.SECTION,
              PeptideInput.COLUMNS_WITH_PROTEINS),
          List.of(ProfileTables.PROFILES_PORT, ProfileTables.MEMBERS_PORT, RATIOS, GROUPS));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    Monitor monitor = execution.monitor();
    SampleInput.Samples samples = LogPeptides.samples(execution);
    Design design = samples.design();
    List<Contrast> contrasts =
        Contrasts.of(design, execution.get(Contrasts.REFERENCE).strip(), monitor);
    Set<String> confounded = Contrasts.confounded(design, contrasts, monitor);
    DesignInput.warnOfIgnored(execution, design, Factor.BATCH, Factor.PAIR, Factor.REPLICATE);
    List<PeptideValues> peptides = new ArrayList<>();
    Tally unmapped = new Tally();
    LogPeptides.scan(
        execution,
        samples,
        monitor.part(0, 0.05),
        (row, peptide) -> {
          if (peptide.proteins().isEmpty()) {
            unmapped.add(peptide.peptide());
          } else {
            peptides.add(peptide);
          }
        });
    unmapped.warn(monitor, "Peptides without a protein left out");
    Mixture.Options options =
        new Mixture.Options(
            design.conditions().stream().map(design::replicates).toList(),
            contrasts,
            execution.get(CONFIDENCE),
            execution.get(MAX_COMPONENT),
            !design.varies(Factor.PLEX));
    List<ProteinEstimate> proteins = Mixture.quantify(peptides, options, monitor.part(0.05, 1));
    Map<String, List<PeptideValues>> byAccession = new HashMap<>();
    peptides.forEach(
        row ->
            row.proteins()
                .forEach(a -> byAccession.computeIfAbsent(a, k -> new ArrayList<>()).add(row)));
    List<Member> members = new ArrayList<>();
    List<Compared> ratios = new ArrayList<>();
    double minChange = execution.get(MIN_CHANGE);
    for (ProteinEstimate protein : proteins) {
      monitor.checkCancelled();
      List<PeptideValues> own = byAccession.getOrDefault(protein.accessions().get(0), List.of());
      ProfileTables.members(protein.label(), own).forEach(members::add);
      for (int c = 0; c < contrasts.size(); c++) {
        Contrast contrast = contrasts.get(c);
        ProteinEstimate.Ratio ratio = protein.ratios().get(c);
        String note =
            Double.isNaN(ratio.log2Ratio())
                ? contrast.gap(PeptideValues.matrix(own), design)
                : protein.openness(ratio.interval());
        ratios.add(
            confounded.contains(contrast.name())
                ? new Compared(
                    protein,
                    contrast.observedIn(protein.profile()),
                    ProteinEstimate.Ratio.NONE,
                    minChange,
                    Contrasts.CONFOUNDED)
                : new Compared(
                    protein, contrast.observedIn(protein.profile()), ratio, minChange, note));
      }
    }
    ProfileTables.set(
        execution,
        design,
        proteins.stream().map(p -> new Profile(p.label(), p.profile())).toList(),
        members);
    execution.set(GROUPS, NODE_LAYOUT.table(proteins));
    execution.set(RATIOS, RATIO_LAYOUT.table(ratios));
  }
}
