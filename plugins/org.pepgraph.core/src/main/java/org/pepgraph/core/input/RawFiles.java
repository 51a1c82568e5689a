package org.pepgraph.core.input;

import java.util.regex.Pattern;

/** The names of mass spectrometers' files, by which many tables name their samples. */
public final class RawFiles {
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?:\\.(?:raw|mzml|mzxml|mgf|d|wiff2?|dia|htrms|ms2)(?:\\.gz)?){1,2}$");

  private RawFiles() {}

  public static boolean isRawFile(String name) {
    return EXTENSION.matcher(name).find();
  }

  /** A path without its folder and, if it has one of a raw file, its extension. */
  public static String stem(String path) {
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = EXTENSION.matcher(file).replaceFirst("");
    return stem.isEmpty() ? path : stem;
  }

  /** A raw file's stem; any other name as it is. */
  public static String runName(String name) {
    return isRawFile(name) ? stem(name) : name;
  }
}
