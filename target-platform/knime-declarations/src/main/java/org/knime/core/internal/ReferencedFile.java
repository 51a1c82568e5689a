package org.knime.core.internal;

import java.io.File;

public final class ReferencedFile {
  private ReferencedFile() {}

  public native File getFile();
}
