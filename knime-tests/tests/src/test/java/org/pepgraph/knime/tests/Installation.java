package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.pepgraph.steps.nodes.Steps;
import org.pepgraph.steps.step.Step;
import org.pepgraph.testing.Folders;

/** The KNIME named by -Dknime.home, started with our update site's bundles and never written to. */
final class Installation {
  static final Path TARGET = Folders.project("knime-tests/tests/target").toAbsolutePath();

  /** What the p2 director installed from the update site. */
  static final Path PLUGINS = TARGET.resolve("installed/plugins");

  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  private Installation() {}

  /** The folder with knime.ini and plugins; the test is skipped if there is none. */
  static Path home() {
    String home = System.getProperty("knime.home", "");
    assumeTrue("No KNIME installation: give -Dknime.home", !home.isEmpty());
    return Path.of(home).toAbsolutePath();
  }

  /** The update site's bundles, without the declarations that stood for KNIME in installing it. */
  static List<Path> bundles() throws IOException {
    try (Stream<Path> files = Files.list(PLUGINS)) {
      return files
          .filter(file -> !file.getFileName().toString().startsWith("org.knime."))
          .sorted()
          .toList();
    }
  }

  /** The steps that plugin.xml lists a node for. */
  static List<Step> registeredSteps() throws IOException {
    String nodes = Files.readString(Folders.project("plugins/org.pepgraph.knime/plugin.xml"));
    return Steps.ALL.stream()
        .filter(
            step -> nodes.contains(".nodes." + step.getClass().getSimpleName() + "NodeFactory\""))
        .toList();
  }

  /** Runs the batch application and returns its exit code; its output is in {@code console.log}. */
  static int batch(Path scratch, String... arguments) throws IOException, InterruptedException {
    List<String> command = command(scratch, bundles(), List.of("-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-application", "org.knime.product.KNIME_BATCH_APPLICATION"));
    command.addAll(List.of(arguments));
    Process process = start(scratch, command);
    try {
      assertTrue("KNIME does not finish", process.waitFor(10, TimeUnit.MINUTES));
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Fails the test unless the batch application loads and runs a workflow without any error. */
  static void assertRuns(Path scratch, String workflow, String saving)
      throws IOException, InterruptedException {
    int exit = batch(scratch, workflow, saving, "-failonloaderror");
    String console = Files.readString(scratch.resolve("console.log"));
    assertEquals(console, 0, exit);
    assertFalse(console, console.contains("ERROR"));
  }

  static Process start(Path scratch, List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .directory(scratch.toFile())
        .redirectErrorStream(true)
        .redirectOutput(scratch.resolve("console.log").toFile())
        .start();
  }

  /** The command that starts KNIME with its configuration and workspace in a scratch folder. */
  static List<String> command(Path scratch, List<Path> bundles, List<String> options)
      throws IOException {
    List<String> ini = Files.readAllLines(home().resolve("knime.ini"));
    List<String> command = new ArrayList<>();
    command.add(java(ini).toString());
    ini.stream()
        .skip(ini.indexOf("-vmargs") + 1L)
        .filter(line -> line.startsWith("-"))
        .forEach(command::add);
    // No usage is counted, and saved workflows name no person.
    command.addAll(List.of("-Dknime.globaltimer.disable=true", "-Duser.name=pepgraph"));
    command.addAll(options);
    command.addAll(
        List.of("-jar", home().resolve(ini.get(ini.indexOf("-startup") + 1)).toString()));
    command.addAll(List.of("-nosplash", "-consoleLog"));
    command.addAll(List.of("-configuration", configure(scratch, bundles).toString()));
    command.addAll(List.of("-data", workspace(scratch).toString()));
    return command;
  }

  /** The Java that knime.ini names, as a program or as its folder; else the one that runs us. */
  private static Path java(List<String> ini) {
    if (!ini.contains("-vm")) {
      return Path.of(System.getProperty("java.home"), "bin", "java");
    }
    Path named = home().resolve(ini.get(ini.indexOf("-vm") + 1));
    return Files.isDirectory(named) ? named.resolve("java") : named;
  }

  /** Only this preference stops the upload of usage statistics when a batch run ends. */
  private static Path workspace(Path scratch) throws IOException {
    Path workspace = scratch.resolve("workspace");
    Path preferences = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
    Files.writeString(
        Files.createDirectories(preferences).resolve("org.knime.workbench.core.prefs"),
        "eclipse.preferences.version=1\nknime.sendAnonymousStatistics=false\n");
    return workspace;
  }

  private static Path configure(Path scratch, List<Path> bundles) throws IOException {
    Path original = home().resolve("configuration");
    Path copy = scratch.resolve("configuration");
    Files.createDirectories(copy.resolve(BUNDLES).getParent());
    Files.copy(original.resolve("config.ini"), copy.resolve("config.ini"));
    List<String> lines = new ArrayList<>(Files.readAllLines(original.resolve(BUNDLES)));
    lines.removeIf(line -> line.startsWith("org.pepgraph."));
    for (Path bundle : bundles) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        Attributes manifest = jar.getManifest().getMainAttributes();
        String name = manifest.getValue("Bundle-SymbolicName").split(";")[0];
        String id = name + "," + manifest.getValue("Bundle-Version") + ",";
        lines.removeIf(line -> line.startsWith(id));
        lines.add(id + bundle.toUri() + ",4,false");
      }
    }
    Files.write(copy.resolve(BUNDLES), lines);
    return copy;
  }
}
