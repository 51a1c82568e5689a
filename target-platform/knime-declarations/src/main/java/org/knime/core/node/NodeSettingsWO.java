package org.knime.core.node;

public interface NodeSettingsWO {
  void addBoolean(String key, boolean value);

  void addInt(String key, int value);

  void addDouble(String key, double value);

  void addString(String key, String value);

  NodeSettingsWO addNodeSettings(String key);
}
