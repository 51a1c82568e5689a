package org.pepgraph.steps.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pepgraph.core.differential.Change;
import org.pepgraph.core.differential.Differential;
import org.pepgraph.core.differential.ProteinNode;
import org.pepgraph.core.quant.mixture.ProteinEstimate;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The tables of a differential analysis. */
public final class DifferentialTables {
  private record Group(ProteinNode node, String genes) {}

  private record Answer(Group group, String comparison, Change change) {}

  private static final Column GENES =
      Column.text("genes", "Their genes, if the proteins' descriptions name them.");
  private static final Column CONTAMINANT =
      Column.flag(
          "contaminant", "Whether it is a contaminant, which takes no part in normalisation.");
  private static final Column UNIQUE =
      Column.integer("unique_peptides", "How many peptides no other protein node has.");

  private static final Layout<Answer> ANSWERS =
      new Layout<Answer>()
          .with(Columns.PROTEIN_GROUP, a -> a.group.node.label())
          .with(GENES, a -> ProfileTables.note(a.group.genes))
          .with(ProfileTables.COMPARISON, Answer::comparison)
          .with(
              Column.number(
                  ProfileTables.LOG2_RATIO.name(),
                  "B over A. It is infinite where only detection gives the direction."),
              a -> Double.isNaN(a.change.log2Ratio()) ? null : a.change.log2Ratio())
          .with(ProfileTables.LOWER, a -> SampleColumns.cell(a.change.interval().lower()))
          .with(ProfileTables.UPPER, a -> SampleColumns.cell(a.change.interval().upper()))
          .with(
              Column.number(
                  "p_value", "Of no change; missing without unique peptides or replicates."),
              a -> SampleColumns.cell(a.change.p()))
          .with(
              Column.number(
                  "q_value", "That after Benjamini and Hochberg's correction, per comparison."),
              a -> SampleColumns.cell(a.change.q()))
          .with(
              Column.text(
                  "call",
                  "up or down, if the interval lies beyond the smallest change and the q-value is small, as far as there are such; else undecided."),
              a -> Setting.optionName(a.change.call()))
          .with(ProfileTables.EVIDENCE, a -> Setting.optionName(a.change.evidence()))
          .with(ProfileTables.NOTE, a -> ProfileTables.note(a.change.note()))
          .with(UNIQUE, a -> a.group.node.unique().length)
          .with(CONTAMINANT, a -> a.group.node.contaminant());

  private static final Layout<Group> NODES =
      new Layout<Group>()
          .with(Columns.PROTEIN_GROUP, group -> group.node.label())
          .with(GENES, group -> ProfileTables.note(group.genes))
          .with(
              Column.integer("peptide_count", "How many peptides it has."),
              group -> group.node.peptides().size())
          .with(UNIQUE, group -> group.node.unique().length)
          .with(CONTAMINANT, group -> group.node.contaminant());

  private static final Layout<Differential.Summary> SUMMARIES =
      new Layout<Differential.Summary>()
          .with(ProfileTables.COMPARISON, Differential.Summary::name)
          .with(
              Column.text(
                  "design", "paired, unpaired, unreplicated, or what it is confounded with."),
              Differential.Summary::design)
          .with(
              Column.integer("tested", "The protein nodes with a q-value."),
              one -> one.count(change -> !Double.isNaN(change.q())))
          .with(
              Column.integer("significant", "Those within the false discovery rate."),
              Differential.Summary::significant)
          .with(
              Column.integer("up", "The protein nodes that are called up."),
              one -> one.count(change -> change.call() == ProteinEstimate.Call.UP))
          .with(
              Column.integer("down", "Those that are called down."),
              one -> one.count(change -> change.call() == ProteinEstimate.Call.DOWN))
          .with(
              Column.number(
                  "shift", "What centring on the unchanged proteins took off the ratios."),
              one -> SampleColumns.cell(one.centre()))
          .with(
              Column.number(
                  "replicate_sd",
                  "The spread of a protein between replicates, beyond the noise of its peptides."),
              one -> SampleColumns.cell(one.spread()))
          .with(
              Column.number("error_floor", "The error that replicates have in common."),
              one -> SampleColumns.cell(one.floor()));

  public static final Output RATIOS =
      Output.table("Ratios", "One row per protein node and comparison.", ANSWERS.columns());
  public static final Output GROUPS =
      Output.table("Groups", "One row per protein node.", NODES.columns());
  public static final Output COMPARISONS =
      Output.table("Comparisons", "One row per comparison.", SUMMARIES.columns());

  private DifferentialTables() {}

  public static void set(
      Execution execution, Differential result, Function<List<String>, String> genes) {
    List<Group> groups =
        result.proteins().stream()
            .map(protein -> new Group(protein.node(), genes.apply(protein.node().accessions())))
            .toList();
    List<Answer> answers = new ArrayList<>();
    for (int p = 0; p < groups.size(); p++) {
      for (Differential.Summary comparison : result.comparisons()) {
        answers.add(new Answer(groups.get(p), comparison.name(), comparison.changes().get(p)));
      }
    }
    execution.set(RATIOS, ANSWERS.table(answers));
    execution.set(GROUPS, NODES.table(groups));
    execution.set(COMPARISONS, SUMMARIES.table(result.comparisons()));
  }
}
