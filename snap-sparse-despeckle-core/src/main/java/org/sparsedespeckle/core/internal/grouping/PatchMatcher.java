package org.sparsedespeckle.core.internal.grouping;

import java.util.Arrays;
import java.util.Collections;
import org.sparsedespeckle.core.internal.coding.PatchGroup;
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
  /** Stands for a missing pixel, and makes its patch too distant to match. */
  private static final float ABSENT = 0x1p30f;

  private static final int UNMATCHABLE = Float.floatToRawIntBits(0x1p56f);

  private final SearchPlan plan;
  private final PatchSearch search;
  private final Plane references;
  private final Plane candidates;
  private final int left;
  private final int lanes;

  private final int columns;

  /** {@code window[j * columns + i][lane]} is the pixel at (i, j) in a lane's search window. */
  private final float[][] window;

  /** Where in the window the compared pixels of its first patch are. */
  private final int[] steps;

  private final float[][] own;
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
    columns = span + search.shift(1);
    steps = new int[plan.sampleX.length];
    Arrays.setAll(steps, i -> plan.sampleY[i] * columns + plan.sampleX[i]);
    window = new float[span * columns][];
    own = new float[steps.length][];
    Arrays.setAll(window, i -> new float[lanes]);
    Arrays.setAll(own, i -> new float[lanes]);
    distances = new float[lanes];
    phase = new float[lanes + columns / search.stride() + 1];
    line = new float[(phase.length + 1) * search.stride()];
    keys = new int[plan.buckets][lanes];
  }

  /** Matches the references whose top is row {@code y}, given each one's noise variance. */
  public void match(int y, int shift, float[] variances) {
    rowX = left + shift;
    rowY = y;
    int radius = search.radius();
    int bottom = y + radius + search.patch();
    int first = Math.max(nextRow, y - radius);
    Collections.rotate(Arrays.asList(window), (first - bottom) * columns);
    for (int row = first; row < bottom; row++) {
      split(row, (row - y + radius) * columns);
    }
    nextRow = bottom;
    for (int i = 0; i < own.length; i++) {
      references.read(rowX + plan.sampleX[i], y + plan.sampleY[i], line);
      pick(0, own[i]);
    }
    for (int[] bucket : keys) {
      Arrays.fill(bucket, Integer.MAX_VALUE);
    }
    for (int number = 0; number < plan.dx.length; number++) {
      int corner = (radius + plan.dy[number]) * columns + radius + shift + plan.dx[number];
      Rows.scale(distances, plan.penalty[number], variances);
      Distances.add(distances, own, window, corner, steps);
      enter(keys[number % keys.length], number);
    }
    plan.sorter.sort(keys);
  }

  /**
   * Sets the size, corners and distances of a lane's group. The reference comes first, and counts
   * as being as far as its nearest patch.
   */
  public void members(int lane, float variance, PatchGroup group) {
    int x = rowX + lane * search.stride();
    float perUnit = 1 / (variance * own.length);
    int count = 1;
    int most = Math.min(search.group(), keys.length + 1);
    for (int key; count < most && (key = keys[count - 1][lane]) < UNMATCHABLE; count++) {
      group.xs[count] = x + plan.dx[key & plan.numberMask];
      group.ys[count] = rowY + plan.dy[key & plan.numberMask];
      group.distances[count] = Float.intBitsToFloat(key) * perUnit;
    }
    group.xs[0] = x;
    group.ys[0] = rowY;
    group.distances[0] = count > 1 ? group.distances[1] : 0;
    group.size = count;
  }

  /** Keeps the nearer candidate in each lane. Positive floats are ordered as their bits are. */
  private void enter(int[] bucket, int number) {
    int keep = ~plan.numberMask;
    for (int i = 0; i < bucket.length; i++) {
      int step = ((Float.floatToRawIntBits(distances[i]) & keep) | number) - bucket[i];
      bucket[i] += step & (step >> 31);
    }
  }

  private void split(int y, int start) {
    candidates.read(left - search.radius(), y, line);
    for (int first = 0; first < search.stride(); first++) {
      pick(first, phase);
      for (int c = first; c < columns; c += search.stride()) {
        System.arraycopy(phase, c / search.stride(), window[start + c], 0, lanes);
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
