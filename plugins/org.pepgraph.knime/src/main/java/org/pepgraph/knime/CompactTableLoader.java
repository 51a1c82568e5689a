package org.pepgraph.knime;

import java.io.IOException;
import org.knime.core.node.ExtensionTable;
import org.knime.core.node.ExtensionTableLoader;
import org.knime.core.node.InvalidSettingsException;
import org.pepgraph.core.input.InputException;

/** Lets KNIME find {@link CompactTable} when it opens a workflow. */
public final class CompactTableLoader implements ExtensionTableLoader {
  @Override
  public boolean canLoad(String className) {
    return className.equals("org.pepgraph.knime.CompactTable");
  }

  @Override
  public ExtensionTable load(ExtensionTable.LoadContext context) throws InvalidSettingsException {
    try {
      return CompactTable.load(context);
    } catch (IOException e) {
      // KNIME would put a message of its own in the place of a checked exception's.
      InputException refusal = new InputException(InputException.describe(e));
      refusal.setStackTrace(new StackTraceElement[0]);
      throw refusal;
    }
  }
}
