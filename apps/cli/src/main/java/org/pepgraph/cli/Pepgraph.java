package org.pepgraph.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pepgraph.core.input.InputException;
import org.pepgraph.core.input.Source;
import org.pepgraph.steps.step.Host;
import org.pepgraph.steps.step.SettingException;
import org.pepgraph.steps.step.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code pepgraph} command. */
public final class Pepgraph {
  /** Made on demand, as each command loads the steps whose settings it takes. */
  private static final List<Supplier<Command>> COMMANDS =
      List.of(
          Analyze::new,
          Digest::new,
          Read::new,
          MapPeptides::new,
          Compare::new,
          FindChanges::new,
          Quantify::new,
          Filter::new,
          Variants::new,
          QueryMasses::new,
          DrawProteinGraph::new);

  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private Pepgraph() {}

  @SuppressWarnings("SystemConsoleNull") // On Java 17, null is the sign of redirected output.
  public static void main(String[] arguments) {
    Charset charset = Charset.defaultCharset();
    Terminal terminal =
        new Terminal(new PrintWriter(System.err, true, charset), System.console() != null);
    System.exit(run(arguments, new PrintWriter(System.out, true, charset), terminal));
  }

  /** Runs a command line and returns its exit code. */
  static int run(String[] arguments, PrintWriter out, Terminal terminal) {
    return run(arguments, out, terminal, location -> Source.of(Path.of(location)));
  }

  static int run(String[] arguments, PrintWriter out, Terminal terminal, Host host) {
    Optional<Command> named =
        commands().filter(c -> arguments.length > 0 && c.name().equals(arguments[0])).findFirst();
    String seeHelp = "See 'pepgraph " + named.map(c -> c.name() + " ").orElse("") + "--help'.";
    try {
      // Only the named command is set up, as each loads the steps it runs.
      CommandLine parser =
          parser(named.map(List::of).orElseGet(() -> commands().toList())).setOut(out);
      ParseResult parsed = parser.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      } else if (named.isEmpty()) {
        terminal.line(parser.getUsageMessage().stripTrailing());
        return BAD_USAGE;
      }
      execute(named.get(), Flags.of(named.get(), parsed.subcommand()), out, terminal, host);
      return 0;
    } catch (ParameterException | UsageException e) {
      boolean unknown = named.isEmpty() && arguments.length > 0 && !arguments[0].startsWith("-");
      terminal.line(
          "Error: " + (unknown ? noCommand(arguments[0]) : e.getMessage()) + "\n" + seeHelp);
      return BAD_USAGE;
    } catch (SettingException e) {
      terminal.line("Error: --" + e.key() + ": " + e.problem() + "\n" + seeHelp);
      return BAD_USAGE;
    } catch (InputException e) {
      terminal.line("Error: " + e.getMessage());
      return BAD_INPUT;
    } catch (CancellationException e) {
      return BAD_INPUT;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.line(
          "Error: Java's "
              + megabytes
              + " MB of memory are not enough for this input and these"
              + " settings. Allow more, as in PEPGRAPH_OPTS=-Xmx"
              + 2 * megabytes
              + "m.");
      return BAD_INPUT;
    }
  }

  private static String noCommand(String word) {
    List<String> names = commands().map(Command::name).toList();
    return InputException.quote(word)
        + " is not one of the commands "
        + String.join(", ", names)
        + ".";
  }

  static Stream<Command> commands() {
    return COMMANDS.stream().map(Supplier::get);
  }

  private static CommandLine parser(List<Command> commands) {
    CommandSpec root = CommandSpec.create().name("pepgraph").version("pepgraph " + Version.NUMBER);
    root.usageMessage()
        .width(100)
        .description("Protein ambiguity in bottom-up proteomics, as peptide-protein graphs.");
    root.addOption(SettingFlags.help());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    commands.forEach(command -> root.addSubcommand(command.name(), Flags.spec(command)));
    return new CommandLine(root).setExpandAtFiles(false).setSeparator("=");
  }

  private static void execute(
      Command command, Flags flags, PrintWriter out, Terminal terminal, Host host) {
    try (Run run = new Run(flags, terminal, host)) {
      Runtime.getRuntime().addShutdownHook(new Thread(run::close));
      command.run(run);
      List<String> summary = run.finish();
      terminal.clear();
      summary.forEach(out::println);
      out.flush();
    }
  }
}
