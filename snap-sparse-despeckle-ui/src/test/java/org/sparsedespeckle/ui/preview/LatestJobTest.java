package org.sparsedespeckle.ui.preview;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class LatestJobTest {
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private final LatestJob jobs = new LatestJob(events::add);
  private final List<Object> seen = new ArrayList<>();

  private void runEvents(int count) throws InterruptedException {
    for (int i = 0; i < count; i++) {
      events.poll(1, MINUTES).run();
    }
  }

  @Test
  void dropsAResultThatWentStaleOnItsWay() throws InterruptedException {
    jobs.start(ticket -> ticket.publish(() -> seen.add("old")), seen::add);
    Runnable update = events.poll(1, MINUTES);
    jobs.cancel();
    update.run();
    assertThat(seen).isEmpty();
  }

  @Test
  void newWorkPassesAStuckJobWhichStopsAtItsNextCheck() throws InterruptedException {
    Semaphore started = new Semaphore(0);
    Semaphore gate = new Semaphore(0);
    List<String> reached = new CopyOnWriteArrayList<>();
    jobs.start(
        ticket -> {
          started.release();
          gate.acquireUninterruptibly();
          ticket.check();
          reached.add("past the check");
        },
        seen::add);
    started.acquire();
    jobs.start(ticket -> ticket.publish(() -> seen.add("new")), seen::add);
    runEvents(1);
    gate.release();
    runEvents(1);
    assertThat(seen).containsExactly("new");
    assertThat(reached).isEmpty();
  }

  @Test
  void ofManyWaitingJobsOnlyTheLastRuns() throws InterruptedException {
    Semaphore started = new Semaphore(0);
    Semaphore gate = new Semaphore(0);
    for (int busy = 0; busy < 2; busy++) {
      jobs.start(
          ticket -> {
            started.release();
            gate.acquireUninterruptibly();
          },
          seen::add);
      started.acquire();
    }
    BlockingQueue<Integer> ran = new LinkedBlockingQueue<>();
    for (int i = 1; i <= 50; i++) {
      int number = i;
      jobs.start(ticket -> ran.add(number), seen::add);
    }
    gate.release(2);
    assertThat(ran.poll(1, MINUTES)).isEqualTo(50);
  }

  @Test
  void reportsAFailure() throws InterruptedException {
    RuntimeException failure = new IllegalStateException();
    jobs.start(
        ticket -> {
          throw failure;
        },
        seen::add);
    runEvents(1);
    assertThat(seen).containsExactly(failure);
  }
}
