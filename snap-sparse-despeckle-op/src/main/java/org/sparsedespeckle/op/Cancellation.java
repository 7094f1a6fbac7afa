package org.sparsedespeckle.op;

import com.bc.ceres.core.ProgressMonitor;
import java.util.function.DoubleConsumer;
import org.esa.snap.core.gpf.OperatorCancelException;

/**
 * Tells the measuring and the tiles when to stop. Thread-safe.
 *
 * <p>SNAP's Cancel only stops it from asking for more tiles: the monitor that a tile is given
 * hardly ever hears of it. The one that started the run does, so the tiles watch that one too.
 */
final class Cancellation {
  private volatile ProgressMonitor run = ProgressMonitor.NULL;
  private volatile boolean disposed;

  /** Starts a run, and returns what reports the share of the measuring that is done. */
  DoubleConsumer start(ProgressMonitor monitor, int steps) {
    run = monitor;
    int[] reported = {0};
    return share -> {
      stopIf(monitor.isCanceled());
      int done = (int) Math.round(share * steps);
      if (done > reported[0]) {
        monitor.worked(done - reported[0]);
        reported[0] = done;
      }
    };
  }

  /**
   * Returns the check for a tile that starts now. A product outlives a cancelled run, so a tile
   * that is asked for afterwards belongs to another.
   */
  Runnable forTile(ProgressMonitor own) {
    ProgressMonitor watched = run.isCanceled() ? own : run;
    return () -> stopIf(watched.isCanceled() || own.isCanceled());
  }

  /** Stops all work, now and later. */
  void dispose() {
    disposed = true;
    run = ProgressMonitor.NULL;
  }

  private void stopIf(boolean cancelled) {
    if (cancelled || disposed || Thread.currentThread().isInterrupted()) {
      throw new OperatorCancelException("Sparse-Despeckle was cancelled.");
    }
  }
}
