package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.incidence.Incidence;
import org.pepgraph.core.inference.Inference;
import org.pepgraph.core.inference.Parsimony;
import org.pepgraph.core.inference.ProteinGroup;
import org.pepgraph.steps.forms.Columns;
import org.pepgraph.steps.inputs.PeptideInput;
import org.pepgraph.steps.inputs.PeptideRows;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.ExtendedTable;
import org.pepgraph.steps.table.Layout;

/** Peptides with their proteins to protein groups. */
public final class ProteinInference implements Step {
  public static final Setting<Parsimony> INFERENCE =
      Setting.named(
              "inference",
              "Parsimony",
              "strict: each peptide goes to one group. soft: the same leading proteins keep all"
                  + " their peptides, so groups can share some. none: every protein is a group.")
          .oneOf(Parsimony.STRICT);

  public static final Setting<Boolean> EXACT_COVER =
      Setting.named(
              "exact-cover",
              "Seek the exact minimum",
              "Find the fewest groups that explain each component, where the greedy choice gives"
                  + " more. A component that exceeds a fixed amount of work keeps the greedy groups.")
          .flag(false)
          .onlyIf(settings -> settings.get(INFERENCE) != Parsimony.NONE);

  public static final Column GROUPS_OF_PEPTIDE =
      new Column(
          "protein_groups",
          Column.Type.NODE_LIST,
          "The groups that receive the peptide; missing if it has no protein.");

  private static final Layout<ProteinGroup> LAYOUT =
      new Layout<ProteinGroup>()
          .with(Columns.PROTEIN_GROUP, ProteinGroup::label)
          .with(
              Column.list("proteins", "Its accessions; under soft parsimony, the leader first."),
              ProteinGroup::accessions)
          .with(Columns.COMPONENT, group -> group.component() + 1)
          .with(
              Column.integer("peptide_count", "How many peptides it receives."),
              g -> g.peptides().size())
          .with(
              Column.integer("unique_peptides", "How many of them no protein outside it has."),
              ProteinGroup::uniquePeptides)
          .with(Column.list("peptides", "The peptides that it receives."), ProteinGroup::peptides)
          .with(
              Column.flag(
                  "minimum_proved",
                  "Whether its component is proved to need this many groups; missing if no exact"
                      + " minimum was sought."),
              g ->
                  g.cover() == ProteinGroup.Cover.UNCHECKED
                      ? null
                      : g.cover() == ProteinGroup.Cover.MINIMUM);

  public static final Output PEPTIDES =
      Output.extending(
          PeptideInput.PORT,
          "Peptides",
          "Every row of the input, with its groups.",
          List.of(GROUPS_OF_PEPTIDE));
  public static final Output GROUPS =
      Output.table("Groups", "One row per protein group.", LAYOUT.columns());

  private static final Declaration DECLARATION =
      new Declaration(
          "Protein Inference",
          "Groups proteins so that few of them explain all peptides.",
          """
          As in VIQoR, in each connected component the protein with the most unexplained peptides \
          leads the next group, until all peptides are explained. Ties go to the protein with more \
          unique peptides, and then to the first accession, so the order of the rows does not matter.

          Under strict parsimony the group holds the proteins with the same unexplained peptides, \
          and receives only those. Under soft parsimony it holds the proteins whose peptides the \
          leader all has, and receives all of the leader's.

          Pass the peptides to the Protein Summarizer.""",
          List.of(PeptideInput.PORT),
          List.of(
              Declaration.Section.of("Inference", INFERENCE, EXACT_COVER),
              PeptideInput.COLUMNS_WITH_PROTEINS),
          List.of(PEPTIDES, GROUPS));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Execution execution) {
    List<@Nullable String> peptideOfRow = new ArrayList<>();
    Incidence incidence =
        new PeptideRows(execution).incidence(execution.monitor().part(0, 0.3), peptideOfRow::add);
    List<ProteinGroup> groups =
        Inference.groups(
            incidence,
            execution.get(INFERENCE),
            execution.get(EXACT_COVER),
            execution.monitor().part(0.3, 1));
    Map<String, List<String>> groupsOfPeptide = new HashMap<>();
    for (ProteinGroup group : groups) {
      String label = group.label();
      group
          .peptides()
          .forEach(
              peptide ->
                  groupsOfPeptide.computeIfAbsent(peptide, k -> new ArrayList<>()).add(label));
    }
    execution.set(
        PEPTIDES,
        new ExtendedTable(
            execution.table(PeptideInput.PORT),
            List.of(GROUPS_OF_PEPTIDE),
            row -> new Object[] {groupsOfPeptide.get(peptideOfRow.get(row))}));
    execution.set(GROUPS, LAYOUT.table(groups));
  }
}
