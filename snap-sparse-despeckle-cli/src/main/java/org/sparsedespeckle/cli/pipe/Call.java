package org.sparsedespeckle.cli.pipe;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

/** One call from Python, which holds the samples. Thread-safe. */
final class Call {
  private final Wire wire;
  private final int number;
  private final BlockingQueue<float[]> answers = new LinkedBlockingQueue<>();
  private final Map<String, SampleSource> kept = new HashMap<>();
  private @Nullable Region whole;
  private volatile boolean cancelled;

  Call(Wire wire, int number) {
    this.wire = wire;
    this.number = number;
  }

  void send(String type, Object body, float... samples) {
    wire.send(number, type, body, samples);
  }

  void answer(float[] samples) {
    answers.add(samples);
  }

  void cancel() {
    cancelled = true;
    answers.add(new float[0]);
  }

  /** Throws if Python no longer waits for the result. */
  void check() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** Has each band read once and whole, where asking for windows would cost more. */
  synchronized void keepBands(Region image) {
    whole = image;
  }

  /** Returns some samples of a band, with NaN for no-data. */
  synchronized float[] read(int band, Feed.Take take, Region region) {
    Region image = whole;
    if (image == null) {
      return ask(band, take, region);
    }
    return kept.computeIfAbsent(
            band + " " + take,
            absent -> SampleSource.of(ask(band, take, image), image.width(), image.height()))
        .read(region);
  }

  private float[] ask(int band, Feed.Take take, Region region) {
    check();
    send("read", Map.of("band", band, "take", take, "region", region));
    try {
      float[] samples = answers.take();
      check();
      return samples;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
