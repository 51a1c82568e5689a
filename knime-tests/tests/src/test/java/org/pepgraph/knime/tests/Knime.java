package org.pepgraph.knime.tests;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pepgraph.testing.Folders;

/** A running KNIME with the driver bundle in it. All tests share one, as it is slow to start. */
final class Knime implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 5 * 60_000;

  private static Knime shared;

  private final Process process;
  private final Path scratch;
  private final ObjectOutputStream requests;
  private final ObjectInputStream replies;

  private Knime(Socket socket, Process process, Path scratch) throws IOException {
    this.process = process;
    this.scratch = scratch;
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.setTcpNoDelay(true);
    requests = new ObjectOutputStream(socket.getOutputStream());
    replies = new ObjectInputStream(socket.getInputStream());
  }

  /** Skips the test if there is no installation. KNIME ends when this process does. */
  static synchronized Knime shared() throws IOException {
    Installation.home();
    if (shared == null) {
      // With assertions, KNIME also reports what a node does against its rules.
      shared =
          start(
              Installation.TARGET.resolve("knime"),
              Installation.bundles(),
              List.of("-ea:org.knime...", "-XX:TieredStopAtLevel=1"));
    }
    return shared;
  }

  /** Whether dialogs can open: on a virtual screen, so that nothing pops up. */
  static boolean hasScreen() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "xvfb-run").canExecute());
  }

  /** A KNIME of its own, for a test that needs other bundles or Java options. */
  static Knime start(Path scratch, List<Path> ours, List<String> given) throws IOException {
    List<Path> bundles = new ArrayList<>(ours);
    bundles.add(Folders.project("knime-tests/org.pepgraph.knime.driver/target/driver.jar"));
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> options = new ArrayList<>(given);
      options.add("-Djava.awt.headless=" + !hasScreen());
      options.add("-Dpepgraph.driver.port=" + server.getLocalPort());
      List<String> command = Installation.command(scratch, bundles, options);
      command.addAll(List.of("-application", "org.pepgraph.knime.driver.application"));
      if (hasScreen()) {
        command.addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1200x24"));
      }
      Process process = Installation.start(scratch, command);
      server.setSoTimeout(500);
      for (int waited = 0; process.isAlive() && waited < PATIENCE_MILLIS; waited += 500) {
        try {
          return new Knime(server.accept(), process, scratch);
        } catch (SocketTimeoutException e) {
          // Not up yet.
        }
      }
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      throw new IOException(
          "KNIME did not start:\n" + Files.readString(scratch.resolve("console.log")));
    }
  }

  /** Calls a method of the driver's {@code Commands}. */
  String call(Object... request) throws IOException {
    requests.writeObject(Arrays.stream(request).map(Object::toString).toArray(String[]::new));
    requests.flush();
    try {
      String[] reply = (String[]) replies.readObject();
      if (!reply[0].equals("ok")) {
        throw new IOException(List.of(request) + " failed in KNIME: " + reply[1]);
      }
      return reply[1];
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  /** All that KNIME has logged so far. */
  String log() throws IOException {
    Path log = scratch.resolve("workspace/.metadata/knime/knime.log");
    return Files.exists(log) ? Files.readString(log) : "";
  }

  @Override
  public void close() throws IOException {
    requests.close();
    process.onExit().join();
  }
}
