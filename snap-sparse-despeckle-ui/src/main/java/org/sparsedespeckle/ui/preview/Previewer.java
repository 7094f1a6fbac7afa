package org.sparsedespeckle.ui.preview;

import java.util.concurrent.Executor;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.ui.source.PreviewSource;

/** Computes previews in the background. A crop shows the pixels that a run would give. */
public final class Previewer {
  /** What to show: a crop of one of the bands that a run would filter. */
  public record Request(
      PreviewSource source, PreviewSource.Order order, String band, Region crop) {}

  /** Receives the results of the latest request, on the event thread. */
  public interface Listener {
    void showMeasured(Run run);

    /** Gets the picture of the requested band, or of the run's first if it has no such band. */
    void show(Picture picture);

    void showRunTime(String sentence);

    void showFailure(String message);
  }

  private final LatestJob jobs;
  private final Listener listener;
  private volatile @Nullable PreviewRun cached;

  public Previewer(Executor eventThread, Listener listener) {
    this.jobs = new LatestJob(eventThread);
    this.listener = listener;
  }

  public void request(Request request) {
    jobs.start(ticket -> compute(request, ticket), failure -> fail(request.source(), failure));
  }

  public void cancel() {
    jobs.cancel();
  }

  private void compute(Request request, LatestJob.Ticket ticket) {
    Runnable check = () -> check(request, ticket);
    check.run();
    PreviewRun last = cached;
    PreviewRun prepared =
        last != null && last.serves(request)
            ? last
            : new PreviewRun(request.source(), request.order(), check);
    check.run();
    cached = prepared;
    ticket.publish(() -> listener.showMeasured(prepared.run()));
    Picture picture = prepared.picture(request.band(), request.crop(), check);
    check.run();
    ticket.publish(() -> listener.show(picture));
    String runTime = prepared.runTime(request.band(), request.crop(), check);
    ticket.publish(() -> listener.showRunTime(runTime));
  }

  /** Ends stale work, and work on a closed product, whose samples may be anything. */
  private static void check(Request request, LatestJob.Ticket ticket) {
    ticket.check();
    if (request.source().isClosed()) {
      throw new BadInputException(Phrases.CLOSED);
    }
  }

  private void fail(PreviewSource source, Throwable failure) {
    if (source.isClosed()) {
      listener.showFailure(Phrases.CLOSED);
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
