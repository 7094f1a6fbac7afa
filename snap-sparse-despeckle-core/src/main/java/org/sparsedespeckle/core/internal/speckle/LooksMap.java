package org.sparsedespeckle.core.internal.speckle;

import java.util.function.IntToDoubleFunction;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * How the looks vary over a region, as a grade (see {@link ByLooks}) for each small cell.
 *
 * <p>The roughness of 12 by 12 pixels is averaged with that of its like within 60 by 60, so the map
 * is steady and still turns sharply at a seam. A small departure from the band's roughness is
 * texture or chance, and gives grade 0.
 */
public final class LooksMap {
  /** The side of a cell, in pixels. */
  public static final int CELL = 4;

  private static final int BOX = 3;
  private static final int BOXES_AROUND = 2;
  private static final int CELLS_AROUND = BOX * BOXES_AROUND;

  public static final int REACH = CELL * (CELLS_AROUND + 2);

  /** Boxes whose log roughness differs by more than this are not averaged. */
  private static final float UNLIKE = 1.2f;

  /** Departures in log roughness count from the first value, and fully from the second. */
  private static final float IGNORED = 0.3f;

  private static final float TRUSTED = 0.6f;

  /** Beyond these looks, what is rough is the scene and not speckle. */
  static final double SPECKLE_FREE = 32;

  /** Water under a subtracted noise floor is rougher than single-look speckle. */
  static final double FEWEST_LOOKS = 0.25;

  private static final int FEWEST_PIXELS = 100;

  private final Plane grades;

  private LooksMap(Plane grades) {
    this.grades = grades;
  }

  /** Measures the map on a region, from intensity that covers {@link #REACH} around it. */
  public static LooksMap of(Plane intensity, Region region, SpeckleModel model) {
    Plane grades = new Plane(Plane.cells(region, CELL));
    if (model.roughness() > 0 && model.looks() < SPECKLE_FREE) {
      Region boxes = grades.region().grow(CELLS_AROUND);
      Plane sums = new Plane(boxes.grow(1));
      Plane counts = new Plane(sums.region());
      measure(intensity, sums, counts);
      Plane[] boxed = {box(sums, boxes), box(counts, boxes), new Plane(boxes)};
      for (int y = boxes.y(); y < boxed[2].bottom(); y++) {
        float[] level = boxed[2].row(y);
        for (int i = 0; i < level.length; i++) {
          level[i] = FastMath.log(boxed[0].row(y)[i] / Math.max(boxed[1].row(y)[i], 1));
        }
      }
      for (int y = grades.top(); y < grades.bottom(); y++) {
        gradeRow(boxed, y, model, grades.row(y));
      }
    }
    return new LooksMap(grades);
  }

  /** Returns the grade at a pixel of the region. */
  public int grade(int x, int y) {
    return (int) grades.get(x / CELL, y / CELL);
  }

  /** Returns the first column after {@code x}, at most {@code limit}, that has another grade. */
  public int endOfRun(int x, int y, int limit) {
    float[] row = grades.row(y / CELL);
    int first = x / CELL - grades.left();
    int end = first + 1;
    while (end < row.length && row[end] == row[first]) {
      end++;
    }
    return Math.min((end + grades.left()) * CELL, limit);
  }

  /** Returns a function of the grade for each cell, in cell coordinates. */
  public Plane map(IntToDoubleFunction function) {
    Plane values = new Plane(grades.region());
    for (int y = grades.top(); y < grades.bottom(); y++) {
      float[] from = grades.row(y);
      float[] to = values.row(y);
      for (int i = 0; i < to.length; i++) {
        boolean same = i > 0 && from[i] == from[i - 1];
        to[i] = same ? to[i - 1] : (float) function.applyAsDouble((int) from[i]);
      }
    }
    return values;
  }

  /** Returns the squared checkerboard contrast of 2 by 2 amplitudes. It goes as 1 / looks. */
  static float roughness(float a, float b, float c, float d) {
    float contrast = ((a + d) - (b + c)) / ((a + d) + (b + c));
    return contrast * contrast;
  }

  private static void measure(Plane intensity, Plane sums, Plane counts) {
    int width = sums.width() * CELL;
    float[] above = new float[width + 1];
    float[] below = new float[width + 1];
    float[][] shifted = new float[2][width];
    for (int y = sums.top() * CELL; y <= sums.bottom() * CELL; y++) {
      float[] spare = above;
      above = below;
      below = spare;
      intensity.read(sums.left() * CELL, y, below);
      Rows.root(below);
      if (y > sums.top() * CELL) {
        System.arraycopy(above, 1, shifted[0], 0, width);
        System.arraycopy(below, 1, shifted[1], 0, width);
        roughness(above, shifted[0], below, shifted[1]);
        int cell = Math.floorDiv(y - 1, CELL);
        tally(shifted[0], sums.row(cell), counts.row(cell));
      }
    }
  }

  /** Writes the roughness of each column into {@code b}. */
  private static void roughness(float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < b.length; i++) {
      b[i] = roughness(a[i], b[i], c[i], d[i]);
    }
  }

  private static void tally(float[] values, float[] sums, float[] counts) {
    for (int cell = 0; cell < sums.length; cell++) {
      float sum = 0;
      int count = 0;
      for (int i = 0; i < CELL; i++) {
        float value = values[cell * CELL + i];
        if (!Float.isNaN(value)) {
          sum += value;
          count++;
        }
      }
      sums[cell] += sum;
      counts[cell] += count;
    }
  }

  private static Plane box(Plane cells, Region region) {
    Plane boxes = new Plane(region);
    float[] line = new float[region.width()];
    for (int y = boxes.top(); y < boxes.bottom(); y++) {
      for (int i = 0; i < BOX * BOX; i++) {
        cells.read(region.x() + i % BOX - 1, y + i / BOX - 1, line);
        Rows.add(boxes.row(y), 1, line);
      }
    }
    return boxes;
  }

  /** Grades a row of cells from the boxes' sums, counts and log levels. */
  private static void gradeRow(Plane[] boxed, int y, SpeckleModel model, float[] out) {
    int left = boxed[0].left() + CELLS_AROUND;
    float[] own = new float[out.length];
    float[] weight = new float[out.length];
    float[] line = new float[out.length];
    float[][] totals = new float[2][out.length];
    boxed[2].read(left, y, own);
    for (int dy = -CELLS_AROUND; dy <= CELLS_AROUND; dy += BOX) {
      for (int dx = -CELLS_AROUND; dx <= CELLS_AROUND; dx += BOX) {
        boxed[2].read(left + dx, y + dy, weight);
        likeness(own, weight);
        for (int i = 0; i < 2; i++) {
          boxed[i].read(left + dx, y + dy, line);
          Rows.multiply(line, weight);
          Rows.add(totals[i], 1, line);
        }
      }
    }
    float gradesPerNeper = (float) (ByLooks.PER_OCTAVE / StrictMath.log(2));
    float fewest = gradesPerNeper * FastMath.log((float) (FEWEST_LOOKS / model.looks()));
    int lowest = Math.max(Math.min(Math.round(fewest), 0), -ByLooks.MOST);
    for (int i = 0; i < out.length; i++) {
      float departure = FastMath.log((float) (totals[0][i] / totals[1][i] / model.roughness()));
      if (totals[1][i] >= FEWEST_PIXELS && Math.abs(departure) > IGNORED) {
        float trust = Math.min((Math.abs(departure) - IGNORED) / (TRUSTED - IGNORED), 1);
        int grade = Math.round(-departure * trust * gradesPerNeper);
        out[i] = Math.max(lowest, Math.min(grade, ByLooks.MOST));
      }
    }
  }

  /** Replaces log levels by weights that fall from 1 to 0 as they depart from {@code own}. */
  private static void likeness(float[] own, float[] levels) {
    for (int i = 0; i < own.length; i++) {
      float step = (levels[i] - own[i]) * (1 / UNLIKE);
      float weight = 1 - step * step;
      levels[i] = (weight + Math.abs(weight)) * 0.5f;
    }
  }
}
