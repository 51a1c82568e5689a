package org.pepgraph.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pepgraph.steps.step.Setting;

/** One command. Its flags are settings, so they are named and checked as in KNIME. */
interface Command {
  String name();

  /** What it does, and which files it writes. The first line stands in the list of commands. */
  String help();

  List<Setting<?>> settings();

  void run(Run run);

  /** The settings of the steps in their order, each key once, and without the unwanted ones. */
  static List<Setting<?>> distinct(List<List<? extends Setting<?>>> lists, Setting<?>... unwanted) {
    Map<String, Setting<?>> byKey = new LinkedHashMap<>();
    lists.forEach(list -> list.forEach(setting -> byKey.putIfAbsent(setting.key(), setting)));
    Arrays.stream(unwanted).forEach(setting -> byKey.remove(setting.key()));
    return List.copyOf(byKey.values());
  }
}
