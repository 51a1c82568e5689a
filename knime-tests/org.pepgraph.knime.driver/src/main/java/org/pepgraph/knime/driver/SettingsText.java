package org.pepgraph.knime.driver;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** Changes a node's stored settings. */
final class SettingsText {
  private SettingsText() {}

  /** Slashes in a key lead into groups. A new key names its type, as in {@code rows/start:int}. */
  static void set(NodeSettings settings, String key, String value) throws InvalidSettingsException {
    String[] path = key.split("/", 2);
    String[] typed = key.split(":");
    if (path.length == 2) {
      if (!settings.containsKey(path[0])) {
        settings.addNodeSettings(path[0]);
      }
      set(settings.getNodeSettings(path[0]), path[1], value);
      return;
    } else if (typed.length == 1 && !settings.containsKey(key)) {
      throw new InvalidSettingsException(key + " is not among " + settings.keySet());
    }
    switch (typed.length == 2 ? "x" + typed[1] : settings.getEntry(key).getType().name()) {
      case "xint" -> settings.addInt(typed[0], Integer.parseInt(value));
      case "xdouble" -> settings.addDouble(typed[0], Double.parseDouble(value));
      case "xboolean" -> settings.addBoolean(typed[0], Boolean.parseBoolean(value));
      case "xstrings" ->
          settings.addStringArray(typed[0], value.isEmpty() ? new String[0] : value.split(","));
      case "xgroup" -> settings.addNodeSettings(typed[0]);
      default -> settings.addString(typed[0], value);
    }
  }
}
