package org.pepgraph.steps.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pepgraph.core.conditions.Comparison;
import org.pepgraph.core.monitor.Monitor;
import org.pepgraph.core.statistics.Census;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;

/** Which datasets are also counted together. */
public final class Pooling {
  private static final Setting<Optional<Pattern>> PATTERN =
      Setting.named(
              "pool-pattern",
              "Datasets to pool",
              "The graphs of all datasets whose name holds a match of this regular expression are"
                  + " also listed together, as the dataset 'pooled'. The default takes the"
                  + " comparisons of conditions; leave it empty to pool nothing.")
          .pattern(Comparison.VERSUS);

  public static final Declaration.Section SECTION = Declaration.Section.of("Pooling", PATTERN);

  private Pooling() {}

  public static List<Census> censuses(
      Execution execution, List<Dataset> datasets, Monitor monitor) {
    Predicate<String> pooled = execution.get(PATTERN).map(Pattern::asPredicate).orElse(n -> false);
    return Census.of(datasets, pooled, monitor);
  }
}
