package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;

/**
 * Cells of whole pixels, on a grid through the image's origin.
 *
 * @param across the pixels of a row in one cell
 * @param down the pixels of a column in one cell
 */
public record Grid(int across, int down) {
  public static final Grid PIXELS = new Grid(1, 1);

  public static final Grid PAIRS = new Grid(2, 2);

  /** Returns the longer side of a cell. */
  public int longest() {
    return Math.max(across, down);
  }

  /** Returns the cells that touch a region of pixels. */
  public Region cells(Region pixels) {
    int left = Math.floorDiv(pixels.x(), across);
    int top = Math.floorDiv(pixels.y(), down);
    int right = Math.floorDiv(pixels.x() + pixels.width() - 1, across);
    int bottom = Math.floorDiv(pixels.y() + pixels.height() - 1, down);
    return new Region(left, top, right - left + 1, bottom - top + 1);
  }

  /** Returns the pixels of a region of cells. */
  public Region pixels(Region cells) {
    return new Region(
        cells.x() * across, cells.y() * down, cells.width() * across, cells.height() * down);
  }

  /** Returns the mean of the pixels that are present in each cell. Cells of one need no copy. */
  public Plane average(Plane plane) {
    if (longest() == 1) {
      return plane;
    }
    Plane means = new Plane(cells(plane.region()));
    float[][] lines = new float[down][means.width() * across];
    float[] columns = new float[lines[0].length];
    for (int y = means.top(); y < means.bottom(); y++) {
      Arrays.fill(columns, 0);
      for (int j = 0; j < down; j++) {
        plane.read(means.left() * across, y * down + j, lines[j]);
        Rows.add(columns, 1f / (across * down), lines[j]);
      }
      average(lines, columns, means.row(y));
    }
    return means;
  }

  /** Fills a line of pixels with the value of each one's cell, or of the nearest that there is. */
  public void repeat(Plane cells, int x, int y, float[] line) {
    float[] row =
        cells.row(Math.max(cells.top(), Math.min(Math.floorDiv(y, down), cells.bottom() - 1)));
    int cell = Math.floorDiv(x, across) - cells.left();
    for (int i = -Math.floorMod(x, across); i < line.length; i += across, cell++) {
      float value = row[Math.max(0, Math.min(cell, row.length - 1))];
      for (int j = Math.max(i, 0); j < Math.min(i + across, line.length); j++) {
        line[j] = value;
      }
    }
  }

  /** Returns the same for a region. The pixels of a row of cells share one live row. */
  public Plane repeated(Plane cells, Region region) {
    float[][] rows = new float[region.height()][];
    for (int y = 0; y < rows.length; y++) {
      if (y == 0 || Math.floorMod(region.y() + y, down) == 0) {
        rows[y] = new float[region.width()];
        repeat(cells, region.x(), region.y() + y, rows[y]);
      } else {
        rows[y] = rows[y - 1];
      }
    }
    return new Plane(region, rows);
  }

  /** Fills a line of pixels by interpolating between the centres of cells that cover one more. */
  public void interpolate(Plane cells, int x, int y, float[] line) {
    int above = Math.floorDiv(2 * y + 1 - down, 2 * down);
    float below = Math.floorMod(2 * y + 1 - down, 2 * down) / (2f * down);
    float[] mixed = new float[cells.width()];
    Rows.add(mixed, 1 - below, cells.row(above), below, cells.row(above + 1));
    int cell = Math.floorDiv(2 * x + 1 - across, 2 * across) - cells.left();
    int phase = Math.floorMod(2 * x + 1 - across, 2 * across);
    float perPhase = 1 / (2f * across);
    for (int i = 0; i < line.length; i++, phase += 2) {
      if (phase >= 2 * across) {
        phase -= 2 * across;
        cell++;
      }
      line[i] = mixed[cell] + phase * perPhase * (mixed[cell + 1] - mixed[cell]);
    }
  }

  /** Returns the grid whose cells are so many of these to a side. */
  public Grid times(int factor) {
    return new Grid(factor * across, factor * down);
  }

  private void average(float[][] lines, float[] columns, float[] means) {
    for (int cell = 0; cell < means.length; cell++) {
      // A loop of two costs more than its sum, and pairs are by far the most common cells.
      float mean = across == 2 ? columns[2 * cell] + columns[2 * cell + 1] : sum(columns, cell);
      means[cell] = Float.isNaN(mean) ? meanOfPresent(lines, cell * across) : mean;
    }
  }

  private float sum(float[] columns, int cell) {
    float sum = 0;
    for (int i = cell * across; i < (cell + 1) * across; i++) {
      sum += columns[i];
    }
    return sum;
  }

  private float meanOfPresent(float[][] lines, int first) {
    float sum = 0;
    int count = 0;
    for (float[] line : lines) {
      for (int i = first; i < first + across; i++) {
        if (!Float.isNaN(line[i])) {
          sum += line[i];
          count++;
        }
      }
    }
    return sum / count;
  }
}
