package org.pepgraph.steps.settings;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.statistics.Dataset;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;

/** The setting that picks datasets by name. */
public final class DatasetChoice {
  private static final int NAMED = 8;

  private DatasetChoice() {}

  public static Setting<String> setting(String purpose, String byDefault) {
    return Setting.named(
            "dataset",
            "Dataset",
            purpose
                + " this dataset: a name such as database, or with its minimum length, as in"
                + " 'database, length 7+'. Leave it empty for "
                + byDefault
                + ".")
        .text("");
  }

  /** The items that the setting names; all of them if it is empty. */
  public static <T> List<T> of(
      Execution execution, Setting<String> setting, List<T> items, Function<T, Dataset.Key> key) {
    String wanted = execution.get(setting).strip();
    if (wanted.isEmpty() || items.isEmpty()) {
      return items;
    }
    List<T> chosen =
        items.stream()
            .filter(
                item ->
                    key.apply(item).name().equals(wanted)
                        || key.apply(item).toString().equals(wanted))
            .toList();
    if (chosen.isEmpty()) {
      String present =
          items.stream()
              .limit(NAMED)
              .map(item -> InputException.quote(key.apply(item).toString()))
              .collect(Collectors.joining(", ", "", items.size() > NAMED ? ", ..." : "."));
      throw new SettingException(
          setting, "there is no " + InputException.quote(wanted) + ". The table has " + present);
    }
    return chosen;
  }
}
