package org.pepgraph.steps.forms;

import org.pepgraph.core.quant.CorrelationIndex;
import org.pepgraph.core.quant.GroupProfile;
import org.pepgraph.core.quant.SummaryRatio;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The tables that tell how protein groups were summarised. */
public final class SummaryTables {
  public static final Column RECOMMENDED =
      Column.flag("recommended", "Whether replicates correlate best here.");

  /** A group's ratio in one comparison. */
  public record Ratio(String group, String comparison, SummaryRatio ratio) {}

  /** The Global Correlation Index at one threshold. */
  public record IndexPoint(CorrelationIndex index, boolean recommended, boolean used) {}

  public static final Layout<GroupProfile> GROUPS =
      new Layout<GroupProfile>()
          .with(Columns.PROTEIN_GROUP, profile -> profile.fit().label())
          .with(Column.flag("quantified", "Whether it has a profile."), GroupProfile::isQuantified)
          .with(
              Column.integer("peptides_kept", "The peptides behind the profile."),
              p -> p.kept().cardinality())
          .with(
              Column.integer("peptides_eliminated", "Those that the threshold, or top3, left out."),
              p -> p.isQuantified() ? p.fit().peptides().size() - p.kept().cardinality() : 0)
          .with(
              Column.number(
                  "signal_to_noise",
                  "In decibels; missing where FARMS was not fitted or found no signal."),
              p ->
                  p.fit().farms() == null
                      ? null
                      : SampleColumns.cell(p.fit().farms().signalToNoise()))
          .with(
              Column.text("reason", "Why it is not quantified."),
              p -> p.isQuantified() ? null : p.reason());

  public static final Layout<Ratio> RATIOS =
      new Layout<Ratio>()
          .with(Columns.PROTEIN_GROUP, Ratio::group)
          .with(ProfileTables.COMPARISON, Ratio::comparison)
          .with(ProfileTables.LOG2_RATIO, row -> SampleColumns.cell(row.ratio.value()))
          .with(ProfileTables.NOTE, row -> ProfileTables.note(row.ratio.note()))
          .with(ProfileTables.REPLICATES, row -> row.ratio.second())
          .with(ProfileTables.REFERENCE_REPLICATES, row -> row.ratio.first());

  public static final Layout<IndexPoint> INDEX =
      new Layout<IndexPoint>()
          .with(ProfileTables.THRESHOLD, point -> point.index.threshold())
          .with(ProfileTables.WITHIN, point -> SampleColumns.cell(point.index.within()))
          .with(ProfileTables.BETWEEN, point -> SampleColumns.cell(point.index.between()))
          .with(RECOMMENDED, IndexPoint::recommended)
          .with(ProfileTables.USED, IndexPoint::used);

  private SummaryTables() {}
}
