package org.pepgraph.steps.forms;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.quant.PeptideValues;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The tables that both quantifying steps write, and that the Protein Profile Viewer reads. */
public final class ProfileTables {
  /** A group's log2 value in each sample. */
  public record Profile(String group, double[] values) {}

  /**
   * A peptide of a group.
   *
   * @param weight NaN where the method has no weights
   */
  public record Member(String group, PeptideValues peptide, double weight, boolean kept) {}

  public static final Column WEIGHT =
      Column.number("weight", "Its FARMS weight, at most 1; missing where FARMS was not fitted.");
  public static final Column KEPT = Column.flag("kept", "Whether it counts towards the profile.");
  public static final Column COMPARISON =
      Column.text("comparison", "B_vs_A, for the conditions B and A.");
  public static final Column LOG2_RATIO =
      Column.number("log2_ratio", "The mean of the profile in B less that in A.");
  public static final Column LOWER =
      Column.number("lower", "The interval's lower end; missing if it is open.");
  public static final Column UPPER =
      Column.number("upper", "Its upper end; missing if it is open.");
  public static final Column UNIQUE_SUPPORT =
      Column.flag("unique_support", "Whether a unique peptide was observed in both conditions.");
  public static final Column BOUND_LOWER =
      Column.number(
          "bound_lower",
          "The lower limit from peptide ratios alone; missing if they give none, or if unique support makes it needless.");
  public static final Column BOUND_UPPER =
      Column.number("bound_upper", "The upper limit likewise.");
  public static final Column REPLICATES =
      Column.integer("replicates", "The samples of B that give the profile a value.");
  public static final Column REFERENCE_REPLICATES =
      Column.integer("reference_replicates", "Those of A.");
  public static final Column EVIDENCE =
      Column.text(
          "evidence",
          "What the answer rests on: unique-peptides; shared-peptides, by the mixture; detection, if its unique peptides were seen in one condition only; or none.");
  public static final Column USED =
      Column.flag("used", "Whether the profiles have this threshold.");
  public static final Column NOTE =
      Column.text("note", "Why a value of this row is missing or doubtful.");
  public static final Column THRESHOLD = Column.number("threshold", "The weight threshold.");
  public static final Column WITHIN =
      Column.number("within", "The mean correlation of replicates; missing if no pair has one.");
  public static final Column BETWEEN =
      Column.number(
          "between", "The mean absolute correlation of the other pairs of samples, if any.");

  public static final Layout<Profile> PROFILES =
      new Layout<Profile>().with(Columns.PROTEIN_GROUP, Profile::group);

  public static final Layout<Member> MEMBERS =
      new Layout<Member>()
          .with(Columns.PROTEIN_GROUP, Member::group)
          .with(Columns.PEPTIDE, member -> member.peptide().peptide())
          .with(Columns.PROTEINS, member -> member.peptide().proteins())
          .with(WEIGHT, member -> SampleColumns.cell(member.weight()))
          .with(KEPT, Member::kept);

  public static final Output PROFILES_PORT =
      SampleColumns.output(
          "Profiles",
          "One row per quantified group, with a log2 value per sample. It is missing where none of"
              + " the group's kept peptides was observed.",
          PROFILES);

  public static final Output MEMBERS_PORT =
      SampleColumns.output(
          "Group peptides",
          "One row per group and peptide, with the peptide's log2 value in each sample.",
          MEMBERS);

  private ProfileTables() {}

  public static void set(
      Execution execution, Design design, List<Profile> profiles, List<Member> members) {
    List<String> samples = design.samples();
    execution.set(
        PROFILES_PORT, SampleColumns.after(PROFILES, samples, Profile::values).table(profiles));
    execution.set(
        MEMBERS_PORT,
        SampleColumns.after(MEMBERS, samples, m -> m.peptide().values()).table(members));
  }

  /** The text as a cell, which is missing if there is nothing to say. */
  public static @Nullable String note(String text) {
    return text.isEmpty() ? null : text;
  }

  /** The peptides of a protein node, which all count. */
  public static Stream<Member> members(String group, List<PeptideValues> peptides) {
    return peptides.stream()
        .sorted(PeptideValues.ORDER)
        .map(peptide -> new Member(group, peptide, Double.NaN, true));
  }
}
