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

  /** Further, shifted grids are read while the windows hold fewer valid pixels than this. */
  private static final int ENOUGH = 4 * SIDE * SIDE;

  /** Where a window lies in its grid cell, across and down, in each round. */
  private static final double[][] ROUNDS = {{0.5, 0.5}, {0, 0}, {1, 0.5}, {0.5, 1}};

  private final List<Plane> windows = new ArrayList<>();
  private int valid;
  private int negative;

  private BandSample() {}

  /** Reads the windows, and reports the share done after each. */
  public static BandSample read(BandReader reader, DoubleConsumer progress) {
    Region image = reader.image();
    int columns = Math.min(GRID, (image.width() - 1) / SIDE + 1);
    int rows = Math.min(GRID, (image.height() - 1) / SIDE + 1);
    boolean covered = Math.max(image.width(), image.height()) <= GRID * SIDE;
    BandSample sample = new BandSample();
    for (int round = 0; round < (covered ? 1 : ROUNDS.length); round++) {
      for (int i = 0; i < columns * rows; i++) {
        int[] across = span(image.width(), columns, i % columns, ROUNDS[round][0]);
        int[] down = span(image.height(), rows, i / columns, ROUNDS[round][1]);
        Region window = new Region(across[0], down[0], across[1], down[1]);
        sample.add(reader.read(window).copy(window));
        progress.accept(round > 0 ? 1 : (i + 1.0) / (columns * rows));
      }
      if (sample.valid >= ENOUGH) {
        break;
      }
    }
    return sample;
  }

  /** Returns start and length of the window in one of {@code cells} equal parts of an axis. */
  private static int[] span(int extent, int cells, int cell, double place) {
    int start = (int) ((long) extent * cell / cells);
    int room = (int) ((long) extent * (cell + 1) / cells) - start;
    int length = Math.min(SIDE, room);
    return new int[] {start + (int) (place * (room - length)), length};
  }

  /** Returns the windows, in the band's unit. */
  public List<Plane> windows() {
    return windows;
  }

  /** Returns whether most valid samples are negative, as only those in decibels are. */
  public boolean mostlyNegative() {
    return 2 * negative > valid;
  }

  private void add(Plane window) {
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
