package org.pepgraph.testing;

import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their data. */
public final class Folders {
  private Folders() {}

  /** A path inside the project. */
  public static Path project(String path) {
    return Path.of(System.getProperty("pepgraph.root", ".")).resolve(path).normalize();
  }

  /** A public reference file kept beside the project; the test is skipped where it is absent. */
  public static Path cases(String path) {
    Path cases = project("../shared/cases");
    assumeTrue("No reference data in " + cases, Files.isDirectory(cases));
    return cases.resolve(path);
  }
}
