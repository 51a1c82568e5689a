package org.pepgraph.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.pepgraph.core.input.InputException;

/** Files by their names in any Hadoop file system. */
final class Locations {
  private Locations() {}

  /** The absolute path, so that it means the same on every machine. */
  static Path resolve(String name, Configuration hadoop) throws IOException {
    try {
      Path path = new Path(name);
      return path.getFileSystem(hadoop).makeQualified(path);
    } catch (IllegalArgumentException e) {
      throw new IOException("this is not a valid path (" + e.getMessage() + ")", e);
    }
  }

  /** The path's file system; the local one without the checksum files that it would leave. */
  static FileSystem fileSystem(Path path, Configuration hadoop) throws IOException {
    FileSystem files = path.getFileSystem(hadoop);
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }

  /** The file of this name, or else all that match it as a pattern. */
  static List<FastaPart> fastaFiles(String name, SerializableConfiguration hadoop) {
    try {
      Path path = resolve(name, hadoop.value());
      FileSystem files = fileSystem(path, hadoop.value());
      boolean literal = files.exists(path);
      FileStatus[] found =
          literal ? new FileStatus[] {files.getFileStatus(path)} : files.globStatus(path);
      if (found == null || found.length == 0) {
        throw new FileNotFoundException();
      }
      List<FastaPart> parts = new ArrayList<>();
      for (FileStatus file : found) {
        String shown = literal ? name : file.getPath().toString();
        if (file.isDirectory()) {
          throw new InputException(shown + ": this is a folder, not a file.");
        }
        parts.add(new FastaPart(shown, file.getPath().toUri(), hadoop, 0, file.getLen(), 1));
      }
      return parts;
    } catch (IOException e) {
      throw new InputException(name + ": " + InputException.describe(e) + ".", e);
    }
  }
}
