package org.sparsedespeckle.ui.preview;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Runs jobs in the background, of which only the latest counts. No method waits.
 *
 * <p>A stale job stops at its next check. It is never interrupted, because that would close the
 * file channels of the product that it reads.
 */
final class LatestJob {
  /** The second thread lets new work start while a stale job is between two checks. */
  private static final int THREADS = 2;

  private static final int IDLE_SECONDS = 5;

  private final AtomicLong latest = new AtomicLong();
  private final Executor eventThread;
  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(1),
          LatestJob::newThread,
          new ThreadPoolExecutor.DiscardOldestPolicy());

  LatestJob(Executor eventThread) {
    this.eventThread = eventThread;
    pool.allowCoreThreadTimeOut(true);
  }

  /** Makes all earlier jobs stale and starts this one. A failure reaches the event thread. */
  void start(Consumer<Ticket> job, Consumer<Throwable> onFailure) {
    Ticket ticket = new Ticket(latest.incrementAndGet());
    pool.execute(
        () -> {
          try {
            ticket.check();
            job.accept(ticket);
          } catch (RuntimeException | OutOfMemoryError e) {
            ticket.publish(() -> onFailure.accept(e));
          }
        });
  }

  /** Makes all jobs stale. */
  void cancel() {
    latest.incrementAndGet();
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "Sparse Despeckle preview");
    thread.setDaemon(true);
    return thread;
  }

  /** A job's link to the event thread. */
  final class Ticket {
    private final long number;

    private Ticket(long number) {
      this.number = number;
    }

    /** Ends the job, by throwing, if it is stale. */
    void check() {
      if (latest.get() != number) {
        throw new CancellationException();
      }
    }

    /** Runs an update on the event thread, unless the job is stale by then. */
    void publish(Runnable update) {
      eventThread.execute(
          () -> {
            if (latest.get() == number) {
              update.run();
            }
          });
    }
  }
}
