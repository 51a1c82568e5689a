package org.pepgraph.steps.forms;

import org.jspecify.annotations.Nullable;
import org.pepgraph.core.quant.CorrelationIndex;
import org.pepgraph.core.quant.GroupProfile;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** The tables that tell how protein groups were summarised. */
public final class SummaryTables {
  public static final Column RECOMMENDED =
      Column.flag("recommended", "Whether replicates correlate best here.");

  /** A group's log2 ratio, with the reason if it is NaN. */
  public record Ratio(String group, String comparison, double value, @Nullable String note) {}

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
          .with(ProfileTables.LOG2_RATIO, ratio -> SampleColumns.cell(ratio.value))
          .with(ProfileTables.NOTE, Ratio::note);

  public static final Layout<IndexPoint> INDEX =
      new Layout<IndexPoint>()
          .with(ProfileTables.THRESHOLD, point -> point.index.threshold())
          .with(ProfileTables.WITHIN, point -> SampleColumns.cell(point.index.within()))
          .with(ProfileTables.BETWEEN, point -> SampleColumns.cell(point.index.between()))
          .with(RECOMMENDED, IndexPoint::recommended)
          .with(ProfileTables.USED, IndexPoint::used);

  private SummaryTables() {}
}
