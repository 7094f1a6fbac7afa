package org.sparsedespeckle.core.internal.details;

import static org.sparsedespeckle.core.internal.raster.Fourier.SIDE;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.Fourier;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * A row of the half-overlapping windows in which {@link Waves} are sought. They are laid side by
 * side, since the JIT does not vectorise a loop as short as one. The ratio is the real part of
 * their transforms, and the estimate the imaginary. Not thread-safe.
 */
final class WaveWindows {
  static final int HOP = SIDE / 2;

  /** The smoothed power, over the speckle's, from which something comes back. */
  private static final float MARGIN = 3.4f;

  /** The excess is multiplied by this, since smoothing flattens a peak. */
  private static final float GAIN = 1.5f;

  /**
   * The most power that the estimate adds to the evidence, over the speckle's. An edge has more.
   */
  private static final float MOST_KEPT = 2;

  /** The deviations within which the ratio and the estimate are held. */
  private static final float WILD_RATIO = 4;

  private static final float WILD_ESTIMATE = 1.5f;

  /** Zero at both ends, so that a tile whose sides lie on the grid needs no window beyond them. */
  private static final float[] WINDOW = new float[SIDE];

  static {
    for (int i = 0; i < HOP; i++) {
      WINDOW[i] = (float) StrictMath.sin(Math.PI / 2 * i / (HOP - 1));
      WINDOW[SIDE - 1 - i] = WINDOW[i];
    }
  }

  private final int count;
  private final float[] taper;
  private final float[][] whitening;
  private final float[][] real;
  private final float[][] imaginary;
  private final float[][] spreads;
  private final float[][] powers;
  private final float[][] lines;

  /** Prepares for so many windows, which fill the width of the planes that it is given. */
  WaveWindows(int count, float[][] whitening) {
    this.count = count;
    taper = repeated(WINDOW);
    this.whitening = Arrays.stream(whitening).map(this::repeated).toArray(float[][]::new);
    real = Fourier.squares(count);
    imaginary = Fourier.squares(count);
    spreads = Fourier.squares(count);
    powers = Fourier.squares(count);
    lines = new float[4][count * SIDE];
  }

  private float[] repeated(float[] row) {
    float[] all = new float[count * SIDE];
    for (int window = 0; window < count; window++) {
      System.arraycopy(row, 0, all, window * SIDE, SIDE);
    }
    return all;
  }

  /** Adds to a plane the change that the windows whose top is a given row find. */
  void find(Plane noise, Plane levels, Plane spread, int top, Plane change) {
    for (int j = 0; j < SIDE; j++) {
      cut(noise.row(top + j), real[j]);
      cut(levels.row(top + j), imaginary[j]);
      cut(spread.row(top + j), spreads[j]);
      Rows.limit(real[j], WILD_RATIO);
    }
    centre();
    Fourier.transform(real, imaginary);
    for (int j = 0; j < SIDE; j++) {
      evidence(j, (SIDE - j) % SIDE);
    }
    for (int j = 0; j < SIDE; j++) {
      pass(j);
    }
    Fourier.transform(/* real= */ imaginary, /* imaginary= */ real);
    for (int j = 0; j < SIDE; j++) {
      Rows.multiply(real[j], spreads[j]);
      taper(real[j], j);
      float[] row = change.row(top + j);
      for (int i = 0; i < real[j].length; i++) {
        row[i / SIDE * HOP + i % SIDE] += real[j][i];
      }
    }
  }

  private void cut(float[] row, float[] windows) {
    for (int window = 0; window < count; window++) {
      System.arraycopy(row, window * HOP, windows, window * SIDE, SIDE);
    }
  }

  /** Takes each window's means off, and tapers it. A gap becomes 0. */
  private void centre() {
    float[] present = lines[3];
    Arrays.stream(lines).forEach(line -> Arrays.fill(line, 0));
    for (int j = 0; j < SIDE; j++) {
      Arrays.fill(present, 1);
      Rows.mask(present, real[j]);
      for (int sum = 0; sum < 3; sum++) {
        Rows.scale(powers[0], 1, sum == 0 ? present : sum == 1 ? real[j] : imaginary[j]);
        Rows.mask(powers[0], present);
        Rows.clearGaps(powers[0]);
        Rows.add(lines[sum], WINDOW[j], powers[0]);
      }
    }
    for (int start = 0; start < present.length; start += SIDE) {
      float weight = total(lines[0], start);
      Arrays.fill(lines[1], start, start + SIDE, total(lines[1], start) / weight);
      Arrays.fill(lines[2], start, start + SIDE, total(lines[2], start) / weight);
    }
    for (int j = 0; j < SIDE; j++) {
      Rows.add(real[j], -1, lines[1]);
      Rows.add(imaginary[j], -1, lines[2]);
      Rows.divide(imaginary[j], spreads[j]);
      Rows.limit(imaginary[j], WILD_ESTIMATE);
      Rows.clearGaps(real[j]);
      Rows.clearGaps(imaginary[j]);
      taper(real[j], j);
      taper(imaginary[j], j);
    }
  }

  private static float total(float[] columns, int start) {
    float sum = 0;
    for (int i = 0; i < SIDE; i++) {
      sum += WINDOW[i] * columns[start + i];
    }
    return sum;
  }

  private void taper(float[] row, int j) {
    Rows.multiply(row, taper);
    Rows.scale(row, WINDOW[j], row);
  }

  /** Parts the two spectra by their symmetry, adds them, and smooths the power along the row. */
  private void evidence(int j, int opposite) {
    for (int i = 0; i < lines[0].length; i++) {
      int mirrored = (i & -SIDE) | (-i & (SIDE - 1));
      lines[0][i] = real[opposite][mirrored];
      lines[1][i] = imaginary[opposite][mirrored];
    }
    part(lines[2], 1, imaginary[j], 1, lines[1], j);
    part(lines[3], -1, real[j], 1, lines[0], j);
    part(lines[0], 1, real[j], 1, lines[0], j);
    part(lines[1], 1, imaginary[j], -1, lines[1], j);
    float[] row = powers[j];
    share(row, lines[2], lines[3]);
    addAndSquare(lines[0], row, lines[2]);
    addAndSquare(lines[1], row, lines[3]);
    Rows.add(lines[0], 1, lines[1]);
    Rows.scale(row, 2, lines[0]);
    System.arraycopy(lines[0], 0, lines[1], 1, row.length - 1);
    System.arraycopy(lines[0], 1, lines[2], 0, row.length - 1);
    for (int start = 0; start < row.length; start += SIDE) {
      lines[1][start] = lines[0][start + SIDE - 1];
      lines[2][start + SIDE - 1] = lines[0][start];
    }
    Rows.add(row, 1, lines[1], 1, lines[2]);
  }

  private void part(float[] out, float f, float[] own, float g, float[] other, int j) {
    float[] factors = whitening[j];
    for (int i = 0; i < out.length; i++) {
      out[i] = (f * own[i] + g * other[i]) * factors[i] * 0.5f;
    }
  }

  private static void share(float[] out, float[] real, float[] imaginary) {
    for (int i = 0; i < out.length; i++) {
      out[i] = MOST_KEPT / (MOST_KEPT + real[i] * real[i] + imaginary[i] * imaginary[i]);
    }
    Rows.root(out);
  }

  private static void addAndSquare(float[] own, float[] shares, float[] kept) {
    for (int i = 0; i < own.length; i++) {
      float sum = own[i] + shares[i] * kept[i];
      own[i] = sum * sum;
    }
  }

  /** Smooths the power across the rows, and applies the Wiener filter of its excess. */
  private void pass(int j) {
    float[] gains = lines[0];
    Rows.scale(gains, 1f / 8, powers[j]);
    Rows.add(gains, 1f / 16, powers[(j - 1) & (SIDE - 1)], 1f / 16, powers[(j + 1) & (SIDE - 1)]);
    for (int i = 0; i < gains.length; i++) {
      float over = gains[i] - MARGIN;
      float excess = (over + Math.abs(over)) * (GAIN / 2);
      gains[i] = excess / (excess + 1);
    }
    Rows.multiply(real[j], gains);
    Rows.multiply(imaginary[j], gains);
  }
}
