package org.sparsedespeckle.ui.source;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.SwingUtilities;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.bands.Request;

/** Bands of single-look speckle over stripes, with no-data in the first rows. */
public final class MemorySource implements PreviewSource {
  public static final int WIDTH = 300;
  public static final int HEIGHT = 260;
  public static final int EMPTY_ROWS = 24;

  public final AtomicInteger reads = new AtomicInteger();
  final List<String> names;
  public volatile boolean computed;
  public volatile boolean closed;
  public volatile boolean readOnEventThread;
  public volatile Runnable beforeRead = () -> {};

  public MemorySource(String... names) {
    this.names = List.of(names);
  }

  public SampleSource samples(String name) {
    Random random = new Random(name.hashCode());
    float[] pixels = new float[WIDTH * HEIGHT];
    for (int i = 0; i < pixels.length; i++) {
      double speckle = -Math.log(1 - random.nextDouble());
      pixels[i] = i < EMPTY_ROWS * WIDTH ? Float.NaN : (float) ((1 + i % WIDTH / 40) * speckle);
    }
    SampleSource stored = SampleSource.of(pixels, WIDTH, HEIGHT);
    return new SampleSource() {
      @Override
      public int width() {
        return WIDTH;
      }

      @Override
      public int height() {
        return HEIGHT;
      }

      @Override
      public float[] read(Region region) {
        reads.incrementAndGet();
        if (SwingUtilities.isEventDispatchThread()) {
          readOnEventThread = true;
        }
        beforeRead.run();
        return stored.read(region);
      }
    };
  }

  @Override
  public List<String> bandNames() {
    return names;
  }

  @Override
  public Plan plan(Order order) {
    return Plan.byLabels(
        new MemoryDataset(names, names.stream().map(this::samples).toList()),
        Request.of(order.settings(), order.bands()));
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public boolean isComputed() {
    return computed;
  }

  @Override
  public Plan open(Order order) {
    return plan(order);
  }

  @Override
  public Schedule schedule() {
    return new Schedule(64, 2);
  }
}
