package org.pepgraph.knime;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.VariableTypeRegistry;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.Settings;

/**
 * Lets a flow variable of KNIME's type Path set a file. It cannot override a text, so each file
 * setting is stored with an empty path beside it, in the form that such a variable overrides.
 */
final class PathVariables {
  private static final String PRESENT = "location_present";
  private static final String SPECIFIER = "file_system_specifier";

  private PathVariables() {}

  /** The key of a setting's path, if it names files. */
  static Optional<String> key(Setting<?> setting) {
    Editor editor = setting.editor();
    return editor instanceof Editor.InputFiles || editor instanceof Editor.OutputFile
        ? Optional.of(setting.key() + "-path")
        : Optional.empty();
  }

  static VariableType<?> type() {
    return Arrays.stream(VariableTypeRegistry.getInstance().getAllTypes())
        .filter(type -> type.getIdentifier().equals("FSLocation"))
        .findFirst()
        .orElseThrow();
  }

  static void save(Declaration declaration, NodeSettingsWO stored) {
    for (Setting<?> setting : declaration.settings()) {
      key(setting).ifPresent(key -> stored.addNodeSettings(key).addBoolean(PRESENT, false));
    }
  }

  /** The settings with each file that a variable sets in the place of those that were chosen. */
  static Settings apply(Declaration declaration, NodeSettingsRO stored, Settings settings)
      throws InvalidSettingsException {
    Settings applied = settings;
    for (Setting<?> setting : declaration.settings()) {
      Optional<String> key = key(setting).filter(stored::containsKey);
      if (key.isPresent() && stored.getNodeSettings(key.get()).getBoolean(PRESENT)) {
        applied = applied.with(setting, location(setting, stored.getNodeSettings(key.get())));
      }
    }
    return applied;
  }

  private static String location(Setting<?> setting, NodeSettingsRO variable)
      throws InvalidSettingsException {
    String path = variable.getString("path");
    String specifier = variable.containsKey(SPECIFIER) ? variable.getString(SPECIFIER) : "";
    return switch (variable.getString("file_system_type")) {
      case "LOCAL", "CUSTOM_URL" -> path;
      case "MOUNTPOINT" -> url(specifier, path);
      case "RELATIVE" ->
          switch (specifier) {
            case "knime.workflow.data" -> url("knime.workflow", "data/" + path);
            // Relative to the workflow, the root is that of its mountpoint.
            case "knime.workflow" ->
                url(path.startsWith("/") ? "knime.mountpoint" : specifier, path);
            default -> url(specifier, path);
          };
      default ->
          throw StepNodeModel.refusal(
              setting.label()
                  + ": "
                  + path
                  + " lies on a connected file system or in another Hub space. Fetch it with"
                  + " Transfer Files.");
    };
  }

  private static String url(String host, String path) throws InvalidSettingsException {
    try {
      URI url = new URI("knime", host, ("/" + path).replaceAll("/+", "/"), null, null);
      // KNIME would read a plus as a blank.
      return url.toASCIIString().replace("+", "%2B");
    } catch (URISyntaxException e) {
      throw StepNodeModel.refusal(host + path + ": this is not a valid path.");
    }
  }
}
