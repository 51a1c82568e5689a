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
        .header(literal(command.help().lines().findFirst().orElseThrow()))
        .description(literal(command.help().lines().skip(1).collect(Collectors.joining(" "))), "")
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
    command.settings().forEach(setting -> spec.addOption(option(setting)));
    return spec.addOption(help());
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

  static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  /** A switch that is on by default is turned off by a flag that starts with "no". */
  static String name(Setting<?> setting) {
    return (isOnByDefault(setting) ? "--no-" : "--") + setting.key();
  }

  private static boolean isOnByDefault(Setting<?> setting) {
    return setting.editor() instanceof Editor.Checkbox && setting.defaultText().equals("true");
  }

  static String meaning(Setting<?> setting) {
    String help = setting.help();
    if (setting.editor() instanceof Editor.OneOf one
        && !one.options().stream().allMatch(help::contains)) {
      return help + " One of: " + String.join(", ", one.options()) + ".";
    }
    return isOnByDefault(setting) ? "Switch off: " + help : help;
  }

  private static OptionSpec option(Setting<?> setting) {
    OptionSpec.Builder option = OptionSpec.builder(name(setting));
    Editor editor = setting.editor();
    String help = meaning(setting);
    if (editor instanceof Editor.Checkbox) {
      option.type(boolean.class).arity("0");
    } else if (editor instanceof Editor.InputFiles) {
      option
          .type(List.class)
          .auxiliaryTypes(Path.class)
          .arity("1..*")
          .paramLabel("FILE")
          .hideParamSyntax(true);
    } else {
      if (editor instanceof Editor.ManyOf) {
        option.type(List.class).auxiliaryTypes(String.class).arity("1");
      } else {
        option.type(String.class);
      }
      option.paramLabel(label(editor));

      boolean shown = !setting.defaultText().isEmpty() && !(editor instanceof Editor.ColumnOf);
      help += shown ? " Default: " + setting.defaultText() : "";
    }
    return option.description(literal(help)).build();
  }

  private static String label(Editor editor) {
    if (editor instanceof Editor.WholeNumber || editor instanceof Editor.Decimal) {
      return "N";
    }
    return editor instanceof Editor.Line ? "TEXT" : "NAME";
  }

  /** Picocli reads descriptions as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }

  static Flags of(Command command, ParseResult parsed) {
    Settings settings = Settings.DEFAULTS;
    Map<String, List<Path>> files = new HashMap<>();
    Set<String> given = new HashSet<>();
    for (Setting<?> setting : command.settings()) {
      OptionSpec option = parsed.matchedOption(name(setting));
      if (option == null) {
        continue;
      }
      given.add(setting.key());
      if (setting.editor() instanceof Editor.InputFiles) {
        files.put(setting.key(), option.getValue());
      } else if (setting.editor() instanceof Editor.Checkbox) {
        settings = settings.with(setting, Boolean.toString(!isOnByDefault(setting)));
      } else {
        settings = settings.with(setting, String.join(",", option.stringValues()));
      }
    }
    // A slip in any flag should show at once, not after the steps before it have run.
    command.settings().forEach(settings::get);
    return new Flags(command, parsed.matchedOption(OUT).getValue(), settings, files, given);
  }
}
