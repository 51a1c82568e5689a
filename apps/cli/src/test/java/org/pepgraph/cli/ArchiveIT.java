package org.pepgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

/** Runs the command-line archive as a process, unpacked outside the checkout. */
public class ArchiveIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path home;
  private Path out;

  @Before
  public void unpack() throws IOException {
    assumeTrue("Needs a Unix shell", Files.exists(Path.of("/bin/sh")));
    Path target = folder.newFolder("a folder").toPath();
    try (ZipFile zip = new ZipFile(Folders.project("apps/cli/target/pepgraph-cli.zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(e -> !e.isDirectory()).toList()) {
        Files.createDirectories(target.resolve(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), target.resolve(entry.getName()));
      }
    }
    home = target.resolve("pepgraph");
    out = target.resolve("results");
  }

  /** The shell runs a command first, and is then replaced by Java. */
  private Process start(String first, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of("/bin/sh", "-c", first + "; exec sh \"$@\"", "sh", home + "/pepgraph"));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--out", out.toString()));
    return new ProcessBuilder(command)
        .directory(home.resolve("examples").toFile())
        .redirectErrorStream(true)
        .start();
  }

  private String finish(Process process, int exit) throws IOException {
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(said, exit, process.onExit().join().exitValue());
    assertFalse(said, said.contains("\tat "));
    return said;
  }

  private Map<String, String> results() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : out.toFile().list()) {
      contents.put(name, name.startsWith(".") ? "" : Files.readString(out.resolve(name)));
    }
    return contents;
  }

  @Test
  public void runsTheExampleAndAFailedOrStoppedRunLeavesItsResultsAlone() throws Exception {
    String said = finish(start(":", "digest", "--fasta", "synthetic.fasta"), 0);
    assertTrue(said, said.startsWith("5,584 distinct peptides from 156 proteins"));
    Map<String, String> before = results();
    String[] large = {
      "digest", "--fasta", "synthetic.fasta", "--digestion", "unspecific", "--max-length", "90"
    };

    // A limit on the size of files fails a write as a full disk does.
    said = finish(start("ulimit -f 200", large), 1);
    assertTrue(said, said.contains("Error: Cannot write " + out.resolve("peptides.tsv")));
    assertEquals(before, results());

    said = finish(start("export PEPGRAPH_OPTS=-Xmx16m", large), 1);
    assertTrue(said, said.contains("MB of memory"));
    assertEquals(before, results());

    whileWriting(start(":", large)).toHandle().destroy();
    awaitEnd();
    assertEquals(before, results());

    whileWriting(start(":", large)).toHandle().destroyForcibly();
    awaitEnd();
    Map<String, String> after = results();
    after.keySet().removeIf(name -> name.startsWith(".") && name.endsWith(".part"));
    assertEquals(before, after);
  }

  private Process running;

  private Process whileWriting(Process process) throws InterruptedException {
    running = process;
    while (process.isAlive()
        && Arrays.stream(out.toFile().list()).noneMatch(name -> name.endsWith(".part"))) {
      Thread.sleep(2);
    }
    return process;
  }

  private void awaitEnd() {
    assertNotEquals(0, running.onExit().join().exitValue());
  }

  @Test
  public void aDatabaseBeyondTheHeapIsToldWhatItNeeds() throws IOException {
    Path large =
        Files.writeString(
            folder.newFile().toPath(), (">P\n" + "ACDEFGHIK".repeat(100) + "\n").repeat(30_000));
    String said = finish(start("export PEPGRAPH_OPTS=-Xmx24m", "digest", "--fasta", "" + large), 1);
    assertTrue(said, said.contains("Digesting it needs about 103 MB"));
    finish(start("export PEPGRAPH_OPTS=-Xmx103m", "digest", "--fasta", "" + large), 0);
  }

  @Test
  public void everyBundledLibraryHasItsLicence() throws IOException {
    String notice = Files.readString(home.resolve("licenses/README.md"));
    for (String jar : home.resolve("lib").toFile().list()) {
      String library = jar.replaceFirst("-\\d.*", "");
      assertTrue(
          library, library.startsWith("org.pepgraph") || notice.contains("`" + library + "`"));
    }
    Pattern.compile("\\]\\((\\S+\\.txt)\\)")
        .matcher(notice)
        .results()
        .forEach(
            link ->
                assertTrue(link.group(1), Files.exists(home.resolve("licenses/" + link.group(1)))));
  }
}
