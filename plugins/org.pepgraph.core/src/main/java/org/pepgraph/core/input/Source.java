package org.pepgraph.core.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes to read: a file, a URL or anything else that can be opened. */
public interface Source {
  /** The name that messages use, as the user gave it. */
  String name();

  InputStream open() throws IOException;

  /** The number of bytes, or 0 if unknown. Used only for progress and as a capacity hint. */
  default long size() {
    return 0;
  }

  static Source of(Path file) {
    return new Source() {
      @Override
      public String name() {
        return file.toString();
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
