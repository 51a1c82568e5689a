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
final class Knime {
  private static final int PATIENCE_MILLIS = 5 * 60_000;
  private static final Path SCRATCH = Installation.TARGET.resolve("knime");

  private static Knime shared;

  private final ObjectOutputStream requests;
  private final ObjectInputStream replies;

  private Knime(Socket socket) throws IOException {
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.setTcpNoDelay(true);
    requests = new ObjectOutputStream(socket.getOutputStream());
    replies = new ObjectInputStream(socket.getInputStream());
  }

  /** Skips the test if there is no installation. KNIME ends when this process does. */
  static synchronized Knime shared() throws IOException {
    Installation.home();
    if (shared == null) {
      shared = start();
    }
    return shared;
  }

  /** Whether dialogs can open: on a virtual screen, so that nothing pops up. */
  static boolean hasScreen() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "xvfb-run").canExecute());
  }

  private static Knime start() throws IOException {
    List<Path> bundles = new ArrayList<>(Installation.bundles());
    bundles.add(Folders.project("knime-tests/org.pepgraph.knime.driver/target/driver.jar"));
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      // With assertions, KNIME also reports what a node does against its rules.
      List<String> options =
          new ArrayList<>(
              System.getProperty("benchmark") == null
                  ? List.of("-ea:org.knime...", "-XX:TieredStopAtLevel=1")
                  : List.of("-Xmx2g"));
      options.add("-Djava.awt.headless=" + !hasScreen());
      options.add("-Dpepgraph.driver.port=" + server.getLocalPort());
      List<String> command = Installation.command(SCRATCH, bundles, options);
      command.addAll(List.of("-application", "org.pepgraph.knime.driver.application"));
      if (hasScreen()) {
        command.addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1200x24"));
      }
      Process process = Installation.start(SCRATCH, command);
      server.setSoTimeout(500);
      for (int waited = 0; process.isAlive() && waited < PATIENCE_MILLIS; waited += 500) {
        try {
          return new Knime(server.accept());
        } catch (SocketTimeoutException e) {
          // Not up yet.
        }
      }
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      throw new IOException(
          "KNIME did not start:\n" + Files.readString(SCRATCH.resolve("console.log")));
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
    Path log = SCRATCH.resolve("workspace/.metadata/knime/knime.log");
    return Files.exists(log) ? Files.readString(log) : "";
  }
}
