package org.pepgraph.steps.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.variants.Bounds;
import org.pepgraph.core.variants.LinkRule;
import org.pepgraph.core.variants.PathCounter;
import org.pepgraph.core.variants.SearchSpace;
import org.pepgraph.core.variants.UniProtEntry;
import org.pepgraph.steps.forms.SearchSpaceTables;
import org.pepgraph.steps.plots.variants.SearchSpaceFigures;
import org.pepgraph.steps.settings.ProteinGraphSettings;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import org.pepgraph.steps.step.Step;
import org.pepgraph.steps.step.View;

/** UniProt entries to exact counts of their peptides. */
public final class SearchSpaceCounter implements Step {
  public static final Setting<Integer> TABULATE_MISSED_CLEAVAGES =
      tabulated("missed-cleavages", "Missed cleavages", "number of missed cleavages", 9);
  public static final Setting<Integer> TABULATE_LENGTH =
      tabulated("length", "Lengths", "length", 50);
  public static final Setting<Integer> TABULATE_VARIANTS =
      tabulated("variants", "Variants", "number of variants", 9);

  public static final Output COUNTS =
      Output.table("Counts", "One row per entry, by accession.", SearchSpaceTables.ENTRY_COLUMNS);
  public static final Output BREAKDOWN =
      Output.table(
          "Breakdown",
          "Each entry's peptides by missed cleavages, by length and by variants, with no bound"
              + " applied. Counts of 0 have no row.",
          SearchSpaceTables.BREAKDOWN_COLUMNS);
  public static final Output SUMS =
      Output.table(
          "Sums",
          "The totals and the breakdown, summed over the entries.",
          SearchSpaceTables.SUM_COLUMNS);

  public static final Picture FIGURE =
      new Picture("Search space", "Peptides per entry, with and without isoforms and variants.");
  public static final View VIEW =
      new View(
          "Search space", "That figure, and the sums by missed cleavages, length and variants.");

  private static final Declaration DECLARATION =
      new Declaration(
              "Search Space Counter",
              "Counts the peptides that variants, isoforms and processing give, without listing them.",
              """
              Each UniProt entry becomes a protein graph, as in ProtGraph (Lux et al.), and its paths \
              are counted exactly. A sequence that arises in several places or isoforms counts once \
              for each. Counts can have hundreds of digits, so they are text, with a logarithm beside \
              them.

              The bounds apply to bounded_paths only, which is how many paths the Variant Digester \
              would list. Entries are read one at a time.""",
              List.of(ProteinGraphSettings.FILE_PORT),
              List.of(
                  ProteinGraphSettings.ENTRIES,
                  ProteinGraphSettings.ENZYMES,
                  ProteinGraphSettings.boundsWith(ProteinGraphSettings.MAX_VARIANTS),
                  Declaration.Section.of(
                      "Breakdown", TABULATE_MISSED_CLEAVAGES, TABULATE_LENGTH, TABULATE_VARIANTS)),
              List.of(COUNTS, BREAKDOWN, SUMS))
          .showing(List.of(FIGURE), List.of(VIEW));

  private static Setting<Integer> tabulated(String key, String label, String measure, int initial) {
    return Setting.named(
            "tabulate-" + key,
            label + " up to",
            "The highest " + measure + " with a row of its own; one more row holds the rest.")
        .integer(initial, 0, 10_000);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(Settings settings) {
    ProteinGraphSettings.rule(settings);
    ProteinGraphSettings.bounds(settings, ProteinGraphSettings.MAX_VARIANTS);
  }

  @Override
  public void run(Execution execution) {
    SearchSpaceTables counts = count(execution);
    execution.set(COUNTS, counts.entries());
    execution.set(BREAKDOWN, counts.breakdown());
    execution.set(SUMS, counts.sums());
    execution.set(FIGURE, () -> SearchSpaceFigures.perEntry(counts));
    execution.set(VIEW, () -> SearchSpaceFigures.sections(counts));
  }

  /** Counts the entries of the files. */
  public static SearchSpaceTables count(Execution execution) {
    Monitor monitor = execution.monitor();
    return count(
        each -> ProteinGraphSettings.read(execution, monitor, each), execution.settings(), monitor);
  }

  /** Counts the entries that a source passes on, with the settings of this step. */
  public static SearchSpaceTables count(
      Consumer<Consumer<UniProtEntry>> entries, Settings settings, Monitor monitor) {
    LinkRule rule = ProteinGraphSettings.rule(settings);
    Bounds bounds = ProteinGraphSettings.bounds(settings, ProteinGraphSettings.MAX_VARIANTS);
    Map<PathCounter.Measure, Integer> highest =
        Map.of(
            PathCounter.Measure.MISSED_CLEAVAGES, settings.get(TABULATE_MISSED_CLEAVAGES),
            PathCounter.Measure.LENGTH, settings.get(TABULATE_LENGTH),
            PathCounter.Measure.VARIANTS, settings.get(TABULATE_VARIANTS));
    List<SearchSpace> spaces = new ArrayList<>();
    entries.accept(entry -> spaces.add(new SearchSpace(entry, rule, bounds, highest, monitor)));
    return new SearchSpaceTables(spaces);
  }
}
