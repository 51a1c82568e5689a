package org.pepgraph.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A command's flags, derived from its settings.
 *
 * @param files the values of file flags by key; they bypass the settings, as a path may hold any
 *     character
 * @param given the keys of the flags that the user typed
 */
record Flags(
    Command command,
    Path out,
    Settings settings,
    Map<String, List<Path>> files,
    Set<String> given) {
  private static final String OUT = "--out";

  static CommandSpec spec(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.name());
    spec.usageMessage()
        .header(SettingFlags.literal(command.help().lines().findFirst().orElseThrow()))
        .description(
            SettingFlags.literal(command.help().lines().skip(1).collect(Collectors.joining(" "))),
            "")
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(30);
    spec.addOption(
        OptionSpec.builder(OUT)
            .paramLabel("DIR")
            .type(Path.class)
            .required(true)
            .description("The folder for the results. Files of the same names there are replaced.")
            .build());
    command.settings().forEach(setting -> spec.addOption(SettingFlags.option(setting)));
    return spec.addOption(SettingFlags.help());
  }

  /** The command, its files, and every setting that has a value, for the record. */
  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Command", "pepgraph " + command.name());
    for (Setting<?> setting : command.settings()) {
      String name = setting.label() + " (" + setting.key() + ")";
      List<Path> paths = files.get(setting.key());
      if (paths != null) {
        facts.put(name, paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
      } else if (settings.isWorthRecording(setting)) {
        facts.put(name, settings.text(setting));
      }
    }
    return facts;
  }

  static Flags of(Command command, ParseResult parsed) {
    Settings settings = SettingFlags.read(command.settings(), parsed);
    Map<String, List<Path>> files = new HashMap<>();
    Set<String> given = new HashSet<>();
    for (Setting<?> setting : command.settings()) {
      OptionSpec option = parsed.matchedOption(SettingFlags.name(setting));
      if (option == null) {
        continue;
      }
      given.add(setting.key());
      if (setting.editor() instanceof Editor.InputFiles) {
        files.put(setting.key(), option.getValue());
      }
    }
    return new Flags(command, parsed.matchedOption(OUT).getValue(), settings, files, given);
  }
}
