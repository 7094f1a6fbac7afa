package org.sparsedespeckle.core.internal.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/** A bounded set of windows on a fixed grid over a band, from which all its statistics come. */
public final class BandSample {
  private static final int SIDE = 128;
  private static final int GRID = 6;

  /** With fewer valid pixels than this in the windows, data is sought on a finer grid. */
  private static final int ENOUGH = 4 * SIDE * SIDE;

  private static final int FINE_GRID = 48;

  private final List<Plane> windows = new ArrayList<>();
  private int valid;
  private int negative;

  private BandSample() {}

  /** Reads the windows, and reports the share done after each. */
  public static BandSample read(BandReader reader, DoubleConsumer progress) {
    Region image = reader.image();
    BandSample sample = new BandSample();
    List<Region> windows = grid(image, GRID);
    for (int i = 0; i < windows.size(); i++) {
      sample.add(reader, windows.get(i));
      progress.accept((i + 1.0) / windows.size());
    }
    if (sample.valid < ENOUGH && Math.max(image.width(), image.height()) > GRID * SIDE) {
      sample.seek(reader, () -> progress.accept(1));
    }
    return sample;
  }

  /** Probes one row of each window of the finer grid, and adds some of those that have data. */
  private void seek(BandReader reader, Runnable afterRead) {
    List<Region> found = new ArrayList<>();
    for (Region window : grid(reader.image(), FINE_GRID)) {
      Region row = new Region(window.x(), window.y() + window.height() / 2, window.width(), 1);
      if (!BandReader.isPlainlyEmpty(reader.raw(row), row)) {
        found.add(window);
      }
      afterRead.run();
    }
    int count = Math.min(found.size(), GRID * GRID);
    for (int i = 0; i < count; i++) {
      add(reader, found.get(i * found.size() / count));
      afterRead.run();
    }
  }

  /** Returns a window in the middle of each cell of a grid with at most {@code most} to a side. */
  private static List<Region> grid(Region image, int most) {
    int columns = Math.min(most, (image.width() - 1) / SIDE + 1);
    int rows = Math.min(most, (image.height() - 1) / SIDE + 1);
    List<Region> windows = new ArrayList<>();
    for (int i = 0; i < columns * rows; i++) {
      int[] across = span(image.width(), columns, i % columns);
      int[] down = span(image.height(), rows, i / columns);
      windows.add(new Region(across[0], down[0], across[1], down[1]));
    }
    return windows;
  }

  /** Returns start and length of the window in one of {@code cells} equal parts of an axis. */
  private static int[] span(int extent, int cells, int cell) {
    int start = (int) ((long) extent * cell / cells);
    int room = (int) ((long) extent * (cell + 1) / cells) - start;
    int length = Math.min(SIDE, room);
    return new int[] {start + (room - length) / 2, length};
  }

  /** Returns the windows, in the band's unit. */
  public List<Plane> windows() {
    return windows;
  }

  /** Returns whether most valid samples are negative, as only those in decibels are. */
  public boolean mostlyNegative() {
    return 2 * negative > valid;
  }

  private void add(BandReader reader, Region region) {
    Plane window = reader.read(region).copy(region);
    windows.add(window);
    for (int y = window.top(); y < window.bottom(); y++) {
      count(window.row(y));
    }
  }

  private void count(float[] row) {
    for (float value : row) {
      valid += Float.isNaN(value) ? 0 : 1;
      negative += value < 0 ? 1 : 0;
    }
  }
}
