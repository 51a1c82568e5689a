package org.pepgraph.knime;

import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.VariableType;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;

/**
 * Settings as a workflow holds them: flat, under their keys, and typed so that a flow variable of
 * the obvious type can override each.
 */
final class StoredSettings {
  private static final String VERSION_KEY = "settings-version";

  /** Rises when a stored value changes its meaning; adding a setting does not need it. */
  private static final int VERSION = 1;

  private StoredSettings() {}

  static void save(Declaration declaration, Settings settings, NodeSettingsWO stored) {
    for (Setting<?> setting : declaration.settings()) {
      String key = setting.key();
      String text = settings.text(setting);
      switch (Type.of(setting)) {
        case BOOLEAN -> stored.addBoolean(key, Boolean.parseBoolean(text));
        case INTEGER -> stored.addInt(key, Integer.parseInt(text));
        case DOUBLE -> stored.addDouble(key, Double.parseDouble(text));
        case STRING -> stored.addString(key, text);
      }
    }
    stored.addInt(VERSION_KEY, VERSION);
  }

  /** A setting that the workflow lacks, being older than the setting, has its default. */
  static Settings load(Declaration declaration, NodeSettingsRO stored)
      throws InvalidSettingsException {
    if (stored.containsKey(VERSION_KEY) && stored.getInt(VERSION_KEY) > VERSION) {
      throw StepNodeModel.refusal(
          "These settings were saved by a newer Pepgraph. Update the extension.");
    }
    Settings settings = Settings.DEFAULTS;
    for (Setting<?> setting : declaration.settings()) {
      String key = setting.key();
      if (stored.containsKey(key)) {
        String text =
            switch (Type.of(setting)) {
              case BOOLEAN -> Boolean.toString(stored.getBoolean(key));
              case INTEGER -> Integer.toString(stored.getInt(key));
              case DOUBLE -> Double.toString(stored.getDouble(key));
              case STRING -> Objects.requireNonNullElse(stored.getString(key), "");
            };
        settings = settings.with(setting, setting.upgraded(text));
      }
    }
    return settings;
  }

  static VariableType<?> variableType(Setting<?> setting) {
    return switch (Type.of(setting)) {
      case BOOLEAN -> VariableType.BooleanType.INSTANCE;
      case INTEGER -> VariableType.IntType.INSTANCE;
      case DOUBLE -> VariableType.DoubleType.INSTANCE;
      case STRING -> VariableType.StringType.INSTANCE;
    };
  }

  private enum Type {
    BOOLEAN,
    INTEGER,
    DOUBLE,
    STRING;

    static Type of(Setting<?> setting) {
      Editor editor = setting.editor();
      if (editor instanceof Editor.Checkbox) {
        return BOOLEAN;
      } else if (editor instanceof Editor.WholeNumber) {
        return INTEGER;
      }
      return editor instanceof Editor.Decimal ? DOUBLE : STRING;
    }
  }
}
