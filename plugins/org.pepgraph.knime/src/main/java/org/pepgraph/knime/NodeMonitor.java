package org.pepgraph.knime;

import java.util.Collection;
import java.util.concurrent.CancellationException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.pepgraph.core.monitor.Monitor;

/** Shows progress on the node, hears its Cancel command and collects warnings. */
record NodeMonitor(ExecutionMonitor bar, Collection<String> warnings) implements Monitor {
  @Override
  public void progress(String activity, double fraction) {
    bar.setProgress(fraction, activity);
  }

  @Override
  public void checkCancelled() {
    try {
      bar.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancellationException();
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
