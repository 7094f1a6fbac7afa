package org.sparsedespeckle.engine.tiles;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered jobs on threads that last as long as the jobs do. */
public final class Workers {
  private Workers() {}

  /**
   * Runs jobs 0 to {@code count - 1}. After a failure no job starts, and the failure is thrown when
   * those in work have ended. Nothing is interrupted, since that would close the files.
   */
  public static void run(long count, int threads, LongConsumer job) {
    if (threads == 1 || count == 1) {
      LongStream.range(0, count).forEach(job);
      return;
    }
    AtomicLong next = new AtomicLong();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Thread[] workers = new Thread[(int) Math.min(threads, count)];
    for (int i = 0; i < workers.length; i++) {
      workers[i] =
          new Thread(
              () -> {
                for (long n; failure.get() == null && (n = next.getAndIncrement()) < count; ) {
                  job.accept(n);
                }
              });
      workers[i].setUncaughtExceptionHandler((thread, e) -> failure.compareAndSet(null, e));
      workers[i].start();
    }
    try {
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, e);
    }
    Throwable first = failure.get();
    if (first instanceof RuntimeException e) {
      throw e;
    } else if (first instanceof Error e) {
      throw e;
    } else if (first != null) {
      throw new IllegalStateException(first);
    }
  }
}
