package org.pepgraph.core.containers;

import java.nio.file.FileSystemException;
import org.pepgraph.core.input.InputException;

/** Why a file cannot be read, on its way to the code that knows the place. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String DAMAGED = "the file is damaged or cut off. Copy or export it again.";

  Unreadable(String cause) {
    super(cause);
  }

  static Unreadable damaged() {
    return new Unreadable(DAMAGED);
  }

  /** Holds the file to a rule of its format. */
  static void require(boolean rule) {
    if (!rule) {
      throw damaged();
    }
  }

  /** Words a failure. Decoders answer damage with any exception, whose text helps no user. */
  static InputException at(String place, Exception failure) {
    String cause = DAMAGED;
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (link instanceof Unreadable) {
        cause = link.getMessage();
        break;
      } else if (link instanceof FileSystemException system) {
        cause = InputException.describe(system) + ".";
        break;
      }
    }
    return new InputException(place + ": " + cause, failure);
  }
}
