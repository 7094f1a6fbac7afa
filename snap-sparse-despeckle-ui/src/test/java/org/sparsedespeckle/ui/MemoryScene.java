package org.sparsedespeckle.ui;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.SwingUtilities;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

/** Bands of single-look speckle over stripes, with no-data in the first rows. */
final class MemoryScene implements Scene {
  static final int WIDTH = 300;
  static final int HEIGHT = 260;
  static final int EMPTY_ROWS = 24;

  final AtomicInteger reads = new AtomicInteger();
  final List<String> names;
  volatile boolean computed;
  volatile boolean closed;
  volatile boolean readOnEventThread;
  volatile Runnable beforeRead = () -> {};

  MemoryScene(String... names) {
    this.names = List.of(names);
  }

  SampleSource samples(String name) {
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
  public List<Input> inputs(Entries entries) {
    if (!names.containsAll(entries.bands())) {
      throw new BadInputException("Choose from " + names);
    }
    return (entries.bands().isEmpty() ? names : entries.bands())
        .stream().map(name -> new Input(name, samples(name), entries.validSettings())).toList();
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
  public void open() {}

  @Override
  public Schedule schedule() {
    return new Schedule(64, 2);
  }
}
