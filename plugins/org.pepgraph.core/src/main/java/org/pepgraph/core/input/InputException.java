package org.pepgraph.core.input;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.zip.ZipException;

/** A fault that the user can mend. Its message is all they see: the place and the cause. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_CHARACTERS = 60;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  public static InputException at(Source source, long line, String cause) {
    return new InputException(source.name() + ", line " + line + ": " + cause);
  }

  /** Words a failure to read a source. */
  public static InputException reading(Source source, IOException failure) {
    String cause;
    if (failure instanceof EOFException) {
      cause = "the compressed file is cut off. Copy or download it again.";
    } else if (failure instanceof ZipException) {
      cause = "the compressed file is damaged (" + failure.getMessage() + ").";
    } else {
      cause = describe(failure) + ".";
    }
    return new InputException(source.name() + ": " + cause, failure);
  }

  /** The cause of a failed read or write, without class names. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException || failure instanceof FileNotFoundException) {
      return "no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), "input or output failed");
  }

  /** Users' text, quoted and made short and printable for a message. */
  public static String quote(String text) {
    String shown =
        text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
