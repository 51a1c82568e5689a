package org.pepgraph.steps.forms;

import org.jspecify.annotations.Nullable;
import org.pepgraph.core.conditions.Design;
import org.pepgraph.core.input.DelimitedList;
import org.pepgraph.core.reading.Account;
import org.pepgraph.core.reading.Reading;
import org.pepgraph.core.reading.Sample;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.table.Column;
import org.pepgraph.steps.table.Layout;

/** What the Peptide Table Reader says about its own work: the account, and the samples. */
public final class ReadingTables {
  public static final Column ITEM =
      Column.text("item", "What the row is about: format, quantity, sample, column or rows.");
  public static final Column NAME = Column.text("name", "Which one.");
  public static final Column CONDITION_FROM =
      Column.text(
          "condition_from",
          "file, where that groups the samples otherwise than their names do; else name.");

  private static final Layout<Account.Line> LINES =
      new Layout<Account.Line>()
          .with(Column.text("file", "The file or table that was read."), Account.Line::file)
          .with(ITEM, line -> line.item().toString())
          .with(NAME, Account.Line::name)
          .with(
              Column.text("meaning", "What it was read as, or why it was not used."),
              line -> cell(line.meaning()))
          .with(
              Column.number("count", "The number of rows."),
              line -> line.count() == null ? null : line.count().doubleValue());

  public static final Output ACCOUNT =
      Output.table(
          "Account",
          "How each file was read: its format, its quantity, its samples, the use of each column, and the rows left out by cause.",
          LINES.columns());

  public static final Output SAMPLES =
      Output.table(
          "Samples",
          "One row per sample. The table can serve as a design.",
          samples(false).columns());

  private ReadingTables() {}

  private static Layout<Sample> samples(boolean stated) {
    return new Layout<Sample>()
        .with(Column.text("sample", "The sample."), Sample::name)
        .with(
            Column.text("condition", "The condition it is a replicate of."),
            sample -> stated ? sample.condition() : Design.conditionFromName(sample.name()))
        .with(CONDITION_FROM, sample -> stated ? "file" : "name")
        .with(
            Column.text("plex", "The run, or set of fractions, in which it is a channel."),
            sample -> cell(sample.plex()))
        .with(
            Column.text("channel", "Its reporter ion or isotope label."),
            sample -> cell(sample.channel()))
        .with(
            Column.text("runs", "The runs that were summed, separated by semicolons."),
            sample -> cell(DelimitedList.join(sample.runs())));
  }

  public static void set(Execution execution, Reading reading) {
    execution.set(ACCOUNT, LINES.table(reading.account()));
    execution.set(SAMPLES, samples(reading.statesOtherConditions()).table(reading.samples()));
  }

  private static @Nullable String cell(String text) {
    return text.isEmpty() ? null : text;
  }
}
