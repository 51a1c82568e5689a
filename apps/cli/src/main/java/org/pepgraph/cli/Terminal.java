package org.pepgraph.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.pepgraph.core.monitor.Monitor;

/** Shows progress and warnings on standard error. Short runs show no progress. */
public final class Terminal implements Monitor {
  private final PrintWriter err;
  private final boolean interactive;
  private long nextReport = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
  private int shownWidth;
  private final Set<String> warned = new HashSet<>();

  /** An interactive terminal gets one line that is redrawn; a log gets a line now and then. */
  public Terminal(PrintWriter err, boolean interactive) {
    this.err = err;
    this.interactive = interactive;
  }

  @Override
  public synchronized void progress(String activity, double fraction) {
    long now = System.nanoTime();
    if (now - nextReport < 0) {
      return;
    }
    nextReport = now + TimeUnit.MILLISECONDS.toNanos(interactive ? 200 : 5000);
    String line = activity + ": " + (int) (100 * fraction) + "%";
    clear();
    shownWidth = interactive ? line.length() : 0;
    err.print(interactive ? line : line + System.lineSeparator());
    err.flush();
  }

  /** Ctrl-C ends the process, and a shutdown hook removes unfinished files. */
  @Override
  public void checkCancelled() {}

  @Override
  public synchronized void warn(String message) {
    // Steps that read the same rows would say the same.
    if (warned.add(message)) {
      line("Warning: " + message);
    }
  }

  synchronized void line(String text) {
    clear();
    err.println(text);
    err.flush();
  }

  synchronized void clear() {
    if (shownWidth > 0) {
      err.print("\r" + " ".repeat(shownWidth) + "\r");
      err.flush();
      shownWidth = 0;
    }
  }
}
