package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pepgraph.core.input.Source;
import org.pepgraph.steps.step.Host;
import org.pepgraph.testing.Tsv;

/** One finished run of the command line, within this process. */
record Cli(int exit, String out, String err, Path folder) {
  /** Runs the words, each taken as text, with {@code --out} added. */
  static Cli run(Path folder, Object... words) {
    return on(location -> Source.of(Path.of(location)), folder, words);
  }

  static Cli on(Host host, Path folder, Object... words) {
    String[] arguments =
        Stream.concat(Arrays.stream(words), Stream.of("--out", folder))
            .map(Object::toString)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Pepgraph.run(
            arguments, new PrintWriter(out), new Terminal(new PrintWriter(err), false), host);
    return new Cli(exit, out.toString(), err.toString(), folder);
  }

  /** A result file of a run that must have succeeded. */
  Path file(String name) {
    assertEquals(err, 0, exit);
    return folder.resolve(name);
  }

  List<Map<String, String>> rows(String name) throws IOException {
    return Tsv.read(file(name));
  }

  List<String> column(String name, String column) throws IOException {
    return Tsv.column(file(name), column);
  }

  /** Asserts a failure with one message and no result. */
  void assertRefused(int expectedExit, String cause) {
    assertEquals(err, expectedExit, exit);
    assertTrue(err, err.contains(cause));
    assertFalse(err, err.contains("Exception") || err.contains("\tat "));
    assertEquals(
        List.of(), List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])));
  }
}
