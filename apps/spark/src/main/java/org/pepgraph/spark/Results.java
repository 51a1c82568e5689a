package org.pepgraph.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.files.TsvWriter;
import org.pepgraph.steps.table.Table;

/**
 * Results that get their names only once all are complete. Until then they lie in a hidden folder
 * within the target, so a run that fails or is stopped leaves earlier results as they were.
 */
final class Results implements AutoCloseable {
  /** The hidden folder, as tasks see it. */
  record Drafts(URI folder, SerializableConfiguration hadoop) implements Serializable {
    /** Returns the file's name, which is new each time, as Spark may run a task twice at once. */
    String write(Table table) throws IOException {
      Path file = new Path(new Path(folder), UUID.randomUUID().toString());
      try (OutputStream out = Locations.fileSystem(file, hadoop.value()).create(file)) {
        TsvWriter.write(table, out, new Warnings());
      }
      return file.getName();
    }
  }

  private final String shown;
  private final List<String> names;
  private final FileSystem files;
  private final Path target;
  private final Path hidden;
  private final Drafts drafts;

  /** Refuses at once what would otherwise fail after all the work. */
  Results(
      String out, List<String> names, List<FastaPart> inputs, SerializableConfiguration hadoop) {
    this.shown = out;
    this.names = names;
    try {
      target = Locations.resolve(out, hadoop.value());
      files = Locations.fileSystem(target, hadoop.value());
      if (files.exists(target) && !isFolder(target)) {
        throw new IOException("it is a file, not a folder");
      }
      for (String name : names) {
        Path result = new Path(target, name);
        if (inputs.stream().anyMatch(in -> (new Path(in.uri()) + "/").startsWith(result + "/"))) {
          throw new IOException(name + " is an input and would be replaced");
        } else if (name.endsWith(".tsv") && files.exists(result) && isFolder(result)) {
          throw new IOException(name + " is a folder");
        }
      }
      hidden = new Path(target, ".pepgraph-" + UUID.randomUUID() + ".part");
      if (!files.mkdirs(hidden)) {
        throw new IOException("no folder can be made there");
      }
      // Covers Ctrl-C. Hadoop does this at exit only for the file systems that it hands out.
      hidden.getFileSystem(hadoop.value()).deleteOnExit(hidden);
    } catch (IOException e) {
      throw failure(e);
    }
    drafts = new Drafts(hidden.toUri(), hadoop);
  }

  private boolean isFolder(Path path) throws IOException {
    return files.getFileStatus(path).isDirectory();
  }

  Drafts drafts() {
    return drafts;
  }

  /** Where Spark is to write a result that is a folder. */
  String folder(String name) {
    return new Path(hidden, name).toString();
  }

  void write(String name, Table table) {
    try {
      adopt(name, drafts.write(table));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Takes a draft as the result of this name. */
  void adopt(String name, String draft) {
    try {
      move(new Path(hidden, draft), new Path(hidden, name));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Hadoop cannot rename onto a name that is taken, so earlier results are moved away first. */
  void publish() {
    try {
      for (int i = names.size() - 1; i >= 0; i--) {
        Path earlier = new Path(target, names.get(i));
        if (files.exists(earlier)) {
          move(earlier, new Path(hidden, "earlier-" + names.get(i)));
        }
      }
      for (String name : names) {
        move(new Path(hidden, name), new Path(target, name));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void move(Path from, Path to) throws IOException {
    if (!files.exists(from)) {
      throw new IOException(
          "what the tasks wrote is not there; all machines must share the folder");
    } else if (!files.rename(from, to)) {
      throw new IOException(from + " cannot be renamed to " + to);
    }
  }

  private InputException failure(IOException cause) {
    return new InputException(
        "Cannot write to " + shown + ": " + InputException.describe(cause) + ".", cause);
  }

  @Override
  public void close() {
    try {
      files.delete(hidden, true);
    } catch (IOException e) {
      // Hadoop tries again at exit.
    }
  }
}
