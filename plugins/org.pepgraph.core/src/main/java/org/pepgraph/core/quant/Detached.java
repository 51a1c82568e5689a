package org.pepgraph.core.quant;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.pepgraph.core.monitor.Monitor;

/** Lets the user cancel during a library call that cannot be interrupted. */
final class Detached {
  private static final long POLL_MILLISECONDS = 50;

  private Detached() {}

  /** Waits for work without side effects. If cancelled, it ends unobserved on its own thread. */
  static <T> T await(Supplier<T> work, Monitor monitor) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "Pepgraph eigenvalues");
    thread.setDaemon(true);
    thread.start();
    try {
      while (!task.isDone()) {
        monitor.checkCancelled();
        thread.join(POLL_MILLISECONDS);
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
