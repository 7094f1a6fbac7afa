package org.sparsedespeckle.core.internal.grouping;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Finds the nearest patches for a whole row of references at once, from the top row down.
 *
 * <p>Each reference is a lane. The guide's rows are kept split by column, so that the pixel at one
 * offset from every reference is one array, and all the arithmetic runs across the lanes. Not
 * thread-safe.
 */
public final class PatchMatcher {
  /** Stands for a missing pixel, and puts its patch out of reach. */
  private static final float ABSENT = 0x1p30f;

  private static final int OUT_OF_REACH = Float.floatToRawIntBits(0x1p56f);

  private final SearchPlan plan;
  private final Search search;
  private final Plane references;
  private final Plane candidates;
  private final int left;
  private final int lanes;

  /** {@code ring[y][c][lane]} is the candidates' pixel at {@code c - radius} from the lane. */
  private final float[][][] ring;

  private final float[][] own;
  private final float[][] other;
  private final float[] line;
  private final float[] phase;
  private final float[] distances;
  private final int[][] keys;
  private int nextRow = Integer.MIN_VALUE;
  private int rowX;
  private int rowY;

  /**
   * Prepares for references at columns {@code left + lane * stride}, before their row's shift.
   *
   * @param references the guide as a reference sees it
   * @param candidates the guide as a candidate shows it
   */
  public PatchMatcher(SearchPlan plan, Plane references, Plane candidates, int left, int lanes) {
    this.plan = plan;
    this.search = plan.search;
    this.references = references;
    this.candidates = candidates;
    this.left = left;
    this.lanes = lanes;
    int span = 2 * search.radius() + search.patch();
    int columns = span + search.shift(1);
    ring = new float[span][columns][lanes];
    own = new float[plan.sampleX.length][lanes];
    other = new float[own.length][];
    phase = new float[lanes + columns / search.stride() + 1];
    line = new float[(phase.length + 1) * search.stride()];
    distances = new float[lanes];
    keys = new int[plan.heats][lanes];
  }

  /** Matches the references whose top is row {@code y}, given each one's noise variance. */
  public void match(int y, int shift, float[] variances) {
    rowX = left + shift;
    rowY = y;
    int radius = search.radius();
    for (int row = Math.max(nextRow, y - radius); row < y + radius + search.patch(); row++) {
      split(row);
    }
    nextRow = y + radius + search.patch();
    for (int i = 0; i < own.length; i++) {
      references.read(rowX + plan.sampleX[i], y + plan.sampleY[i], line);
      pick(0, own[i]);
    }
    for (int[] heat : keys) {
      Arrays.fill(heat, Integer.MAX_VALUE);
    }
    for (int number = 0; number < plan.dx.length; number++) {
      int top = Math.floorMod(y + plan.dy[number], ring.length);
      int column = radius + shift + plan.dx[number];
      for (int i = 0; i < other.length; i++) {
        int row = top + plan.sampleY[i];
        other[i] = ring[row < ring.length ? row : row - ring.length][column + plan.sampleX[i]];
      }
      Rows.scale(distances, plan.penalty[number], variances);
      Distances.add(distances, own, other);
      enter(keys[number % keys.length], number);
    }
    plan.sorter.sort(keys);
  }

  /** Writes the corners of a lane's group, the reference first, and returns how many they are. */
  public int members(int lane, int[] xs, int[] ys) {
    xs[0] = rowX + lane * search.stride();
    ys[0] = rowY;
    int count = 1;
    int most = Math.min(search.group(), keys.length + 1);
    for (; count < most && keys[count - 1][lane] < OUT_OF_REACH; count++) {
      int number = keys[count - 1][lane] & plan.numberMask;
      xs[count] = xs[0] + plan.dx[number];
      ys[count] = rowY + plan.dy[number];
    }
    return count;
  }

  /** Keeps the nearer candidate in each lane. Positive floats are ordered as their bits are. */
  private void enter(int[] heat, int number) {
    int keep = ~plan.numberMask;
    for (int i = 0; i < heat.length; i++) {
      int step = ((Float.floatToRawIntBits(distances[i]) & keep) | number) - heat[i];
      heat[i] += step & (step >> 31);
    }
  }

  private void split(int y) {
    float[][] columns = ring[Math.floorMod(y, ring.length)];
    candidates.read(left - search.radius(), y, line);
    for (int first = 0; first < search.stride(); first++) {
      pick(first, phase);
      for (int c = first; c < columns.length; c += search.stride()) {
        System.arraycopy(phase, c / search.stride(), columns[c], 0, lanes);
      }
    }
  }

  /** Takes one value per stride from the line. */
  private void pick(int first, float[] into) {
    int stride = search.stride();
    for (int i = 0; i < into.length; i++) {
      float value = line[first + i * stride];
      into[i] = Float.isNaN(value) ? ABSENT : value;
    }
  }
}
