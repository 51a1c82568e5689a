package org.knime.core.node;

public interface ExtensionTableLoader {
  ExtensionTable load(ExtensionTable.LoadContext context) throws InvalidSettingsException;

  boolean canLoad(String className);
}
