package org.pepgraph.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.pepgraph.steps.nodes.Steps;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Step;

/** The manual's pages on nodes and commands, from their declarations. */
final class Reference {
  private static final String GENERATED =
      "`./build verify -Dupdate` writes this page from the code.";

  private final StringBuilder page = new StringBuilder();

  /** The node under which each setting and port was first described. */
  private final Map<Object, String> described = new HashMap<>();

  private Reference() {}

  static String nodes() {
    Reference reference = new Reference();
    reference.paragraph("# Nodes");
    reference.paragraph(
        "Ports count from 1. A setting's key is also its name for flow variables and for KNIME's batch mode.\n"
            + GENERATED);
    reference.table("Node", "Does");
    List<Declaration> nodes =
        Steps.ALL.stream()
            .map(Step::declaration)
            .filter(node -> !node.name().endsWith("(deprecated)"))
            .toList();
    nodes.forEach(node -> reference.row(link(node.name()), text(node.summary())));
    nodes.forEach(reference::node);
    return reference.page.toString();
  }

  static String commands() {
    Reference reference = new Reference();
    reference.paragraph("# Commands");
    reference.paragraph(
        "Every command needs `--out DIR`. [Headless use](headless.md) describes the files and exit codes.\n"
            + GENERATED);
    Pepgraph.commands().toList().forEach(reference::command);
    return reference.page.toString();
  }

  private void node(Declaration node) {
    paragraph("## " + node.name());
    paragraph(text(node.help()));
    table("Port", "Name", "Holds");
    int port = 0;
    for (Input input : node.inputs()) {
      row(
          "In " + ++port + (input.optional() ? ", optional" : ""),
          input.name(),
          text(input.help()));
    }
    port = 0;
    for (Output output : node.outputs()) {
      row("Out " + ++port, output.name(), text(output.help()));
    }
    for (Picture picture : node.pictures()) {
      row("Out " + ++port + ", image", picture.name(), text(picture.help()));
    }
    node.views().forEach(view -> row("View", view.name(), text(view.help())));
    settings(node.name(), node.settings(), Setting::key, Setting::help, Setting::defaultText);
    node.outputs().forEach(output -> columns(node.name(), output));
  }

  private void columns(String node, Output output) {
    String first = described.putIfAbsent(output.columns(), node);
    if (first != null && output.columns().size() > 4) {
      paragraph("*" + output.name() + "* has the columns listed under " + link(first) + ".");
      return;
    }
    table(
        (output.base() == null ? "Column of *" : "Added to *") + output.name() + "*",
        "Type",
        "Holds");
    output
        .columns()
        .forEach(
            column ->
                row(code(column.name()), Setting.optionName(column.type()), text(column.help())));
  }

  private void command(Command command) {
    paragraph("## " + command.name());
    paragraph(text(command.help()));
    settings(
        command.name(),
        command.settings(),
        SettingFlags::name,
        SettingFlags::meaning,
        setting -> setting.editor() instanceof Editor.Checkbox ? "" : setting.defaultText());
  }

  /** A setting that reads the same as an earlier one is only named. */
  private void settings(
      String owner,
      List<Setting<?>> settings,
      Function<Setting<?>, String> name,
      Function<Setting<?>, String> meaning,
      Function<Setting<?>, String> initial) {
    Map<String, StringJoiner> earlier = new LinkedHashMap<>();
    List<String[]> rows = new ArrayList<>();
    for (Setting<?> setting : settings) {
      String[] cells = {
        code(name.apply(setting)),
        code(initial.apply(setting)),
        text(meaning.apply(setting) + options(setting, meaning))
      };
      String first = described.putIfAbsent(List.of(cells), owner);
      if (first == null) {
        rows.add(cells);
      } else {
        earlier.computeIfAbsent(first, k -> new StringJoiner(", ")).add(cells[0]);
      }
    }
    if (!rows.isEmpty()) {
      table("Setting", "Default", "Meaning");
      rows.forEach(this::row);
    }
    earlier.forEach((first, names) -> paragraph("As in " + link(first) + ": " + names + "."));
  }

  private static String options(Setting<?> setting, Function<Setting<?>, String> meaning) {
    List<String> options = InterfaceTest.options(setting);
    return options.stream().allMatch(meaning.apply(setting)::contains)
        ? ""
        : " Options: " + String.join(", ", options) + ".";
  }

  private void paragraph(String text) {
    page.append(page.isEmpty() ? "" : "\n").append(text).append('\n');
  }

  private void table(String... header) {
    page.append('\n');
    row(header);
    page.append("|---".repeat(header.length)).append("|\n");
  }

  private void row(String... cells) {
    Arrays.stream(cells)
        .forEach(
            cell ->
                page.append("| ").append(cell.replace("|", "\\|").replace('\n', ' ')).append(' '));
    page.append("|\n");
  }

  private static String link(String heading) {
    return "[" + heading + "](#" + heading.toLowerCase(Locale.ROOT).replace(' ', '-') + ")";
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "`" + text + "`";
  }

  private static String text(String plain) {
    return plain.replaceAll("[\\\\*<\\[]", "\\\\$0");
  }
}
