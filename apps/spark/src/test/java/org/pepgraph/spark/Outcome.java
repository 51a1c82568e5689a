package org.pepgraph.spark;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pepgraph.cli.OneMachine;

/** A finished run, on Spark or on one machine. */
record Outcome(int exit, String out, String err, Path folder) {
  private interface Program {
    int run(String[] arguments, PrintWriter out, PrintWriter err);
  }

  static Outcome onSpark(Path folder, Object... words) {
    return of(SparkAnalyze::run, folder, words);
  }

  static Outcome onOneMachine(Path folder, Object... words) {
    return of(OneMachine::analyze, folder, words);
  }

  private static Outcome of(Program program, Path folder, Object... words) {
    String[] arguments =
        Stream.concat(Arrays.stream(words), Stream.of("--out", folder))
            .map(Object::toString)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = program.run(arguments, new PrintWriter(out), new PrintWriter(err));
    return new Outcome(exit, out.toString(), err.toString(), folder);
  }

  /** A result of a run that must have succeeded. */
  Path file(String name) {
    assertEquals(err, 0, exit);
    return folder.resolve(name);
  }

  String text(String name) throws IOException {
    return Files.readString(file(name));
  }

  List<String> names() {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
        .sorted()
        .toList();
  }

  /** The lines that start with a word such as "Warning", sorted. */
  List<String> messages(String word) {
    return err.lines().filter(line -> line.startsWith(word + ": ")).sorted().toList();
  }
}
