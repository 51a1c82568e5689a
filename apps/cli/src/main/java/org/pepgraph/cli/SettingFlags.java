package org.pepgraph.cli;

import java.nio.file.Path;
import java.util.List;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Settings as flags, for the command line and for the program on Spark. */
public final class SettingFlags {
  private SettingFlags() {}

  public static OptionSpec help() {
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

  public static OptionSpec option(Setting<?> setting) {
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
  static String literal(String text) {
    return text.replace("%", "%%");
  }

  /** The values that were given, checked. Files are not among them. */
  public static Settings read(List<Setting<?>> known, ParseResult parsed) {
    Settings settings = Settings.DEFAULTS;
    for (Setting<?> setting : known) {
      OptionSpec option = parsed.matchedOption(name(setting));
      if (option != null && setting.editor() instanceof Editor.Checkbox) {
        settings = settings.with(setting, Boolean.toString(!isOnByDefault(setting)));
      } else if (option != null && !(setting.editor() instanceof Editor.InputFiles)) {
        settings = settings.with(setting, String.join(",", option.stringValues()));
      }
    }
    // A slip in any flag should show at once, not after the steps before it have run.
    known.forEach(settings::get);
    return settings;
  }
}
