package org.pepgraph.knime.tests;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds a workflow in KNIME from a few lines of text, as test-workflows/README.md explains. */
final class Recipe {
  private static final Pattern NODE = Pattern.compile("([\\w-]+): ([\\w.]+)(.*)");
  private static final Pattern SETTING = Pattern.compile("\\s+([\\w/:-]+) (=|<-) ?(.*)");

  private final Knime knime;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> rows = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();
  private String node = "";

  private Recipe(Knime knime) {
    this.knime = knime;
  }

  static void build(Knime knime, String text) throws IOException {
    Recipe recipe = new Recipe(knime);
    StringJoiner note = new StringJoiner(" ");
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      if (line.startsWith("#")) {
        note.add(line.substring(1).strip());
      } else {
        recipe.follow(line);
      }
    }
    recipe.applySettings();
    if (note.length() > 0) {
      knime.call("annotate", "", note, 760);
    }
  }

  private void follow(String line) throws IOException {
    Matcher added = NODE.matcher(line);
    Matcher setting = SETTING.matcher(line);
    if (added.matches()) {
      add(added.group(1), added.group(2), added.group(3).strip());
    } else if (setting.matches()) {
      if (setting.group(2).equals("=")) {
        settings.add(setting.group(1) + "=" + setting.group(3));
      } else {
        applySettings();
        knime.call("override", node, setting.group(1), setting.group(3));
      }
    } else if (line.strip().startsWith("|")) {
      rows.add(line.strip().substring(1).strip().replaceAll(" +\\| +", "\t"));
      knime.call("set", node, "rows", String.join("\n", rows));
    } else {
      throw new IllegalArgumentException("Not a line of a recipe: " + line);
    }
  }

  private void applySettings() throws IOException {
    if (!settings.isEmpty()) {
      knime.call("setAll", node, String.join("\n", settings));
      settings.clear();
    }
  }

  private void add(String label, String type, String wires) throws IOException {
    applySettings();
    node = label;
    rows.clear();
    List<String[]> inputs =
        wires.isEmpty()
            ? List.of()
            : Arrays.stream(wires.split(" +")).map(wire -> wire.split("\\.")).toList();
    int column =
        inputs.stream().mapToInt(wire -> columns.getOrDefault(wire[0], -1) + 1).max().orElse(0);
    int row = Collections.frequency(columns.values(), column);
    columns.put(label, column);
    knime.call("add", label, type);
    knime.call("place", label, 80 + 160 * column, 180 + 140 * row);
    for (int port = 0; port < inputs.size(); port++) {
      String[] wire = inputs.get(port);
      if (!wire[0].equals("-")) {
        knime.call("connect", wire[0], wire.length > 1 ? wire[1] : 1, label, port + 1);
      }
    }
  }
}
