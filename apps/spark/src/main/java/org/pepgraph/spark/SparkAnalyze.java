package org.pepgraph.spark;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.SparkSession;
import org.pepgraph.cli.Terminal;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.step.SettingException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import scala.Option;

/** The program that {@code spark-submit} starts. */
public final class SparkAnalyze {
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private SparkAnalyze() {}

  public static void main(String[] arguments) {
    Charset charset = Charset.defaultCharset();
    int exit =
        run(
            arguments,
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset));
    Option<SparkSession> session = SparkSession.getDefaultSession();
    if (session.isDefined()) {
      session.get().sparkContext().stop(exit);
    }
    // A cluster manager takes any exit that it did not see coming for a failure.
    if (exit != 0) {
      System.exit(exit);
    }
  }

  /** Runs a command line and returns its exit code. The session is left open. */
  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      ParseResult parsed =
          new CommandLine(Request.spec()).setOut(out).setExpandAtFiles(false).parseArgs(arguments);
      if (!CommandLine.printHelpIfRequested(parsed)) {
        Request request = Request.of(parsed);
        Analysis.run(new Cluster(session(), new Terminal(err, false)), request)
            .forEach(out::println);
      }
      return 0;
    } catch (ParameterException e) {
      err.println("Error: " + e.getMessage() + "\nSee --help.");
      return BAD_USAGE;
    } catch (SettingException e) {
      err.println("Error: --" + e.key() + ": " + e.problem() + "\nSee --help.");
      return BAD_USAGE;
    } catch (Exception e) {
      // Spark wraps what a task throws in a checked exception that it does not declare.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException) {
          err.println("Error: " + cause.getMessage());
          return BAD_INPUT;
        }
      }
      throw e;
    }
  }

  static SparkSession session() {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.log.level", "WARN")
            // Many clusters default to Kryo, which in Spark's version cannot write records.
            .set("spark.serializer", JavaSerializer.class.getName());
    return SparkSession.builder().config(conf).appName("Pepgraph").getOrCreate();
  }
}
