package org.sparsedespeckle.cli.pipe;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.band.ComputedSource;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.engine.bands.SampleAccess;

/** One call from Python, which holds the samples. Thread-safe. */
final class Call {
  /**
   * What is read of one of Python's bands.
   *
   * @param blanked whether its fill is to be NaN
   */
  private record Wanted(int band, boolean imaginary, boolean blanked) {}

  private final Wire wire;
  private final int number;
  private final BlockingQueue<float[]> answers = new LinkedBlockingQueue<>();
  private final Map<Wanted, SampleSource> kept = new HashMap<>();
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

  /** Returns Python's bands, which all have one size. */
  SampleAccess access(Region image) {
    return new SampleAccess() {
      @Override
      public SampleSource samples(Part part) {
        return source(image, part, true);
      }

      @Override
      public SampleSource numbers(Part part) {
        return source(image, part, false);
      }
    };
  }

  private SampleSource source(Region image, Part part, boolean blanked) {
    Wanted wanted = new Wanted(part.band().number(), part.imaginary(), blanked);
    return new ComputedSource(image.width(), image.height(), false, region -> read(wanted, region));
  }

  private synchronized float[] read(Wanted wanted, Region region) {
    Region image = whole;
    if (image == null) {
      return ask(wanted, region);
    }
    return kept.computeIfAbsent(
            wanted, absent -> SampleSource.of(ask(wanted, image), image.width(), image.height()))
        .read(region);
  }

  private float[] ask(Wanted wanted, Region region) {
    check();
    send("read", Map.of("wanted", wanted, "region", region));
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
