package org.sparsedespeckle.core.internal.samples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/** A bounded set of windows on a fixed grid over a band, from which all its statistics come. */
public final class BandSample {
  private static final int SIDE = 160;
  private static final int GRID = 5;

  /** Files and SNAP's operators mostly work in such tiles, and a window keeps within one. */
  private static final int TILE = 512;

  /** With fewer valid pixels than this in the windows, the whole band is searched for data. */
  private static final int ENOUGH = SIDE * SIDE;

  /** The side of the windows that the search finds. */
  private static final int FOUND = TILE / 4;

  private record Find(Region window, int valid) {}

  private final List<Plane> windows = new ArrayList<>();

  private BandSample() {}

  /** Reads the windows, and reports the share done after each. */
  public static BandSample read(BandReader reader, DoubleConsumer progress) {
    Region image = reader.image();
    BandSample sample = new BandSample();
    List<Region> windows = grid(image);
    int valid = 0;
    for (int i = 0; i < windows.size(); i++) {
      Plane window = reader.read(windows.get(i)).copy(windows.get(i));
      sample.windows.add(window);
      valid += window.count(window.region());
      progress.accept((i + 1.0) / windows.size());
    }
    if (valid < ENOUGH && Math.max(image.width(), image.height()) > GRID * SIDE) {
      List<Region> found = seek(reader, () -> progress.accept(1));
      if (!found.isEmpty()) {
        sample.windows.clear();
        found.forEach(window -> sample.windows.add(reader.read(window).copy(window)));
      }
    }
    return sample;
  }

  /** Reads the band until it has enough full windows, and returns the fullest that it met. */
  private static List<Region> seek(BandReader reader, Runnable afterRead) {
    Region image = reader.image();
    List<Find> best = new ArrayList<>();
    int most = GRID * GRID;
    for (int y = 0; y < image.height(); y += TILE) {
      for (int x = 0; x < image.width(); x += TILE) {
        Region tile = new Region(x, y, TILE, TILE).intersect(image);
        if (!BandReader.isPlainlyEmpty(reader.raw(tile), tile)) {
          best.addAll(finds(reader.read(tile), tile));
          best.sort(Comparator.comparingInt(find -> -find.valid()));
          best.subList(Math.min(most, best.size()), best.size()).clear();
        }
        afterRead.run();
      }
      if (best.size() == most && best.get(most - 1).valid() == FOUND * FOUND) {
        break;
      }
    }
    return best.stream().map(Find::window).toList();
  }

  private static List<Find> finds(Plane samples, Region tile) {
    List<Find> finds = new ArrayList<>();
    for (int y = 0; y < tile.height(); y += FOUND) {
      for (int x = 0; x < tile.width(); x += FOUND) {
        Region window = new Region(tile.x() + x, tile.y() + y, FOUND, FOUND).intersect(tile);
        finds.add(new Find(window, samples.count(window)));
      }
    }
    finds.removeIf(find -> find.valid() == 0);
    return finds;
  }

  /** Returns a window near the middle of each cell of a grid. */
  private static List<Region> grid(Region image) {
    int columns = Math.min(GRID, (image.width() - 1) / SIDE + 1);
    int rows = Math.min(GRID, (image.height() - 1) / SIDE + 1);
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
    // The middle of a tile also suits tiles that are a little larger or smaller.
    int tileMiddle = (start + room / 2) / TILE * TILE + TILE / 2;
    boolean aligned = room >= TILE + SIDE;
    return new int[] {aligned ? tileMiddle - SIDE / 2 : start + (room - length) / 2, length};
  }

  /** Returns the windows, in the band's unit. */
  public List<Plane> windows() {
    return windows;
  }
}
