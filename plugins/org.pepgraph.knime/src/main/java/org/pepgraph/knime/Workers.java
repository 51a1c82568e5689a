package org.pepgraph.knime;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.util.ThreadPool;

/**
 * Keeps parallel work within KNIME's maximum of working threads. A parallel stream stays in the
 * pool from which it is started, so the steps need not know.
 */
final class Workers {
  private Workers() {}

  /** Does the work in a pool of its own, and waits for its end even if interrupted. */
  static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    NodeContext node = NodeContext.getContext();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    int threads = threads();
    // No more threads than that, not even in the place of one that waits for others.
    ForkJoinPool pool =
        new ForkJoinPool(
            threads,
            owner -> new Worker(owner, node, loader),
            null,
            false,
            threads,
            threads,
            1,
            saturated -> true,
            1,
            TimeUnit.MINUTES);
    FutureTask<T> task = new FutureTask<>(work::get);
    pool.execute(task);
    try {
      return await(task);
    } finally {
      pool.shutdown();
    }
  }

  /** The caller's own thread, which only waits, and those that no other node uses. */
  private static int threads() {
    ThreadPool knime = KNIMEConstants.GLOBAL_THREAD_POOL;
    int free = knime.getMaxThreads() - Math.max(1, knime.getRunningThreads());
    return Math.max(1, Math.min(1 + free, Runtime.getRuntime().availableProcessors()));
  }

  /** Cancelling a node interrupts it, but its work must have stopped before KNIME cleans up. */
  private static <T> T await(FutureTask<T> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A thread that KNIME takes for one of the node's. */
  private static final class Worker extends ForkJoinWorkerThread {
    private final @Nullable NodeContext node;

    Worker(ForkJoinPool pool, @Nullable NodeContext node, @Nullable ClassLoader loader) {
      super(pool);
      this.node = node;
      setContextClassLoader(loader);
    }

    @Override
    protected void onStart() {
      NodeContext.pushContext(node);
    }

    @Override
    protected void onTermination(@Nullable Throwable failure) {
      NodeContext.removeLastContext();
    }
  }
}
