package org.pepgraph.steps.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.pepgraph.core.input.InputException;

/**
 * Files that get their names only once all of them are complete. Until then they have hidden names
 * beside their targets, so a run that fails or is stopped leaves earlier results as they were.
 */
public final class StagedFiles implements AutoCloseable {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Path, Path> partOfTarget = new LinkedHashMap<>();
  private boolean closed;

  public void write(Path target, Content content) {
    try (OutputStream out = new BufferedOutputStream(create(target), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw failure(target, e);
    } catch (UncheckedIOException e) {
      throw failure(target, Objects.requireNonNull(e.getCause()));
    }
  }

  private synchronized OutputStream create(Path target) throws IOException {
    if (closed) {
      throw new CancellationException();
    } else if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      if (Files.exists(folder)) {
        throw new IOException(folder + " is a file, not a folder");
      }
      Files.createDirectories(folder);
    }
    String unique = Long.toHexString(System.nanoTime());
    Path part = folder.resolve("." + target.getFileName() + "." + unique + ".part");
    OutputStream out = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
    partOfTarget.put(target, part);
    return out;
  }

  /** Gives the files their names, replacing any that have them, and returns those names. */
  public synchronized List<Path> publish() {
    if (closed) {
      throw new CancellationException();
    }
    List<Path> targets = List.copyOf(partOfTarget.keySet());
    for (Path target : targets) {
      try {
        Path part = Objects.requireNonNull(partOfTarget.get(target));
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        partOfTarget.remove(target);
      } catch (IOException e) {
        throw failure(target, e);
      }
    }
    return targets;
  }

  private static InputException failure(Path target, IOException cause) {
    return new InputException(
        "Cannot write " + target + ": " + InputException.describe(cause) + ".", cause);
  }

  /** Deletes what was not published. Another thread may call it, as on Ctrl-C. */
  @Override
  public synchronized void close() {
    closed = true;
    partOfTarget.values().forEach(part -> part.toFile().delete());
    partOfTarget.clear();
  }
}
