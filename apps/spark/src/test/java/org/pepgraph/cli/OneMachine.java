package org.pepgraph.cli;

import java.io.PrintWriter;
import java.util.stream.Stream;

/** The command line within this process, as the reference for the tests on Spark. */
public final class OneMachine {
  private OneMachine() {}

  public static int analyze(String[] flags, PrintWriter out, PrintWriter err) {
    String[] arguments =
        Stream.concat(Stream.of("analyze"), Stream.of(flags)).toArray(String[]::new);
    return Pepgraph.run(arguments, out, new Terminal(err, false));
  }
}
