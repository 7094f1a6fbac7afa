package org.sparsedespeckle.ui;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

/**
 * Computes previews in the background. The filter is prepared on the whole band, as in a run, so a
 * crop shows the run's own pixels.
 */
final class Previewer {
  /** No-data costs next to nothing, so a trial must be mostly data to say anything of speed. */
  private static final double MIN_DATA_SHARE = 0.8;

  /** What to show: a crop of one of the bands that a run would filter. */
  record Request(Scene scene, List<Scene.Input> inputs, Scene.Input shown, Region crop) {}

  /** Receives the results of the latest request, on the event thread. */
  interface Listener {
    void show(Picture picture);

    void showRunTime(String sentence);

    void showFailure(String message);
  }

  /** What stays true while only the crop moves. */
  private record Prepared(Request request, Despeckler filter, @Nullable Speed speed) {
    boolean serves(Request other) {
      return request.scene().equals(other.scene())
          && request.shown().name().equals(other.shown().name())
          && request.shown().settings().equals(other.shown().settings());
    }
  }

  private final LatestJob jobs;
  private final Listener listener;
  private volatile @Nullable Prepared cached;

  Previewer(Executor eventThread, Listener listener) {
    this.jobs = new LatestJob(eventThread);
    this.listener = listener;
  }

  void request(Request request) {
    jobs.start(ticket -> compute(request, ticket), failure -> fail(request.scene(), failure));
  }

  void cancel() {
    jobs.cancel();
  }

  private void compute(Request request, LatestJob.Ticket ticket) {
    check(request, ticket);
    request.scene().open();
    SampleSource samples = request.shown().samples();
    Prepared prepared = cached;
    if (prepared == null || !prepared.serves(request)) {
      Despeckler filter =
          Despeckler.prepare(samples, request.shown().settings(), done -> check(request, ticket));
      prepared = new Prepared(request, filter, null);
      check(request, ticket);
      cached = prepared;
    }
    Despeckler filter = prepared.filter();
    Region crop = request.crop();
    float[] input = samples.read(crop);
    check(request, ticket);
    Picture picture = Picture.of(crop, input, filter.filter(crop), filter.estimate());
    check(request, ticket);
    ticket.publish(() -> listener.show(picture));

    Speed speed = prepared.speed();
    if (speed == null && dataShare(input) >= MIN_DATA_SHARE) {
      speed = measure(request, filter, ticket);
      check(request, ticket);
      cached = new Prepared(request, filter, speed);
    }
    String runTime = runTime(request, speed);
    ticket.publish(() -> listener.showRunTime(runTime));
  }

  /** Ends stale work, and work on a closed product, whose samples may be anything. */
  private static void check(Request request, LatestJob.Ticket ticket) {
    ticket.check();
    if (request.scene().isClosed()) {
      throw new BadInputException(Words.CLOSED);
    }
  }

  private static Speed measure(Request request, Despeckler filter, LatestJob.Ticket ticket) {
    SampleSource samples = request.shown().samples();
    return Speed.measure(
        bounds(samples),
        request.crop(),
        request.scene().schedule().tileSize(),
        filter.overlap(),
        region -> {
          check(request, ticket);
          // This read also fills the tile cache, which keeps earlier operators out of the time.
          double share = dataShare(samples.read(region));
          long start = nanos();
          filter.filter(region);
          return (nanos() - start) / 1e9 / share;
        });
  }

  private static String runTime(Request request, @Nullable Speed speed) {
    if (speed == null) {
      return "Expected run time: move the crop onto data to measure it.";
    }
    Scene.Schedule schedule = request.scene().schedule();
    List<Region> images = request.inputs().stream().map(input -> bounds(input.samples())).toList();
    return Words.runTime(speed.seconds(images, schedule), images.size(), schedule.threads());
  }

  static Region bounds(SampleSource samples) {
    return new Region(0, 0, samples.width(), samples.height());
  }

  private static double dataShare(float[] samples) {
    int data = 0;
    for (float sample : samples) {
      data += Float.isFinite(sample) && sample != 0 ? 1 : 0;
    }
    return (double) data / samples.length;
  }

  /** Returns this thread's processor time, which other work on the machine does not add to. */
  private static long nanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
        ? threads.getCurrentThreadCpuTime()
        : System.nanoTime();
  }

  private void fail(Scene scene, Throwable failure) {
    if (scene.isClosed()) {
      listener.showFailure(Words.CLOSED);
      return;
    }
    if (failure instanceof BadInputException) {
      listener.showFailure(String.valueOf(failure.getMessage()));
      return;
    }
    // INFO is the highest level at which SNAP logs an exception without opening a dialog.
    Logger.getLogger(Previewer.class.getName()).log(Level.INFO, "The preview failed.", failure);
    listener.showFailure(
        failure instanceof OutOfMemoryError
            ? "The preview ran out of memory: close some images, or give SNAP more."
            : "The preview failed: " + failure);
  }
}
