package org.pepgraph.core.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Bytes to read: a file, a URL or anything else that can be opened. */
public interface Source {
  /** The name that messages use, as the user gave it. */
  String name();

  InputStream open() throws IOException;

  /** The number of bytes, or 0 if unknown. Used only for progress and as a capacity hint. */
  default long size() {
    return 0;
  }

  /** The file itself, if this is a regular one, for formats that are not read from the start. */
  default Optional<Path> file() {
    return Optional.empty();
  }

  /** Whether opening it again gives the same bytes, which is not so for a pipe. */
  default boolean isRepeatable() {
    return true;
  }

  static Source of(Path file) {
    return of(file.toString(), file);
  }

  static Source of(String name, Path file) {
    return new Source() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public InputStream open() throws IOException {
        if (Files.isDirectory(file)) {
          throw new IOException("this is a folder, not a file");
        }
        return Files.newInputStream(file);
      }

      @Override
      public long size() {
        return file.toFile().length();
      }

      @Override
      public Optional<Path> file() {
        return Optional.of(file).filter(Files::isRegularFile);
      }

      @Override
      public boolean isRepeatable() {
        return file().isPresent();
      }
    };
  }

  static Source of(String name, byte[] content) {
    return new Source() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public InputStream open() {
        return new ByteArrayInputStream(content);
      }
    };
  }

  static Source of(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
