package org.sparsedespeckle.core.internal.aggregation;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.coding.PatchGroup;
import org.sparsedespeckle.core.internal.grouping.PatchSearch;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Averages coded patches into an image, as the references move down it. Not thread-safe.
 *
 * <p>A patch's weight and its group's mean are noted at its corner only, and spread by the window
 * once per row. A flat group therefore costs two additions per patch. The atoms' part is summed in
 * column-major strips, like those that the patches were read from.
 */
public final class Aggregator {
  private final Region area;
  private final int patch;
  private final int radius;
  private final float[] window;
  private final float[] patchWindow;
  private final Plane sums;

  /** Rings with a slot for each row that can still be the top of a patch. */
  private final float[][] strips;

  private final float[][] cornerSums;
  private final float[][] cornerWeights;
  private final float[] piece;
  private final float[] amounts;
  private final float[] carried;

  /** The corners' sums and weights in the last rows, spread along them. */
  private final float[][] spreadSums;

  private final float[][] spreadWeights;
  private final float[][] sumRows;
  private final float[][] weightRows;
  private final float[][] shifted;
  private final float[] scratch;
  private int nextRow;

  /**
   * Prepares for patches that lie in {@code area} and a result on {@code region}.
   *
   * @param taper the power of the sine that fades a patch towards its edges; 0 for none
   */
  public Aggregator(Region area, Region region, PatchSearch search, double taper) {
    this.area = area;
    patch = search.patch();
    radius = search.radius();
    window = new float[patch];
    for (int i = 0; i < patch; i++) {
      window[i] = (float) StrictMath.pow(StrictMath.sin(Math.PI * (i + 0.5) / patch), taper);
    }
    patchWindow = new float[patch * patch];
    for (int i = 0; i < patchWindow.length; i++) {
      patchWindow[i] = window[i / patch] * window[i % patch];
    }
    sums = new Plane(region);
    int slots = search.rowSlots();
    strips = new float[slots][area.width() * patch];
    cornerSums = new float[slots][area.width()];
    cornerWeights = new float[slots][area.width()];
    piece = new float[patch * patch];
    amounts = new float[search.group()];
    carried = new float[area.width() * patch];
    spreadSums = new float[patch][region.width()];
    spreadWeights = new float[patch][region.width()];
    sumRows = new float[patch][];
    weightRows = new float[patch][];
    shifted = new float[patch][region.width()];
    scratch = new float[region.width()];
    nextRow = area.y();
  }

  /** Finishes the rows that references whose top is row {@code y} can no longer reach. */
  public void moveTo(int y) {
    for (; nextRow < y - radius; nextRow++) {
      int slot = nextRow & (strips.length - 1);
      if (nextRow + patch > sums.top() && nextRow < sums.bottom()) {
        fold(slot);
      } else {
        Arrays.fill(strips[slot], 0);
      }
      Arrays.fill(cornerSums[slot], 0);
      Arrays.fill(cornerWeights[slot], 0);
    }
  }

  /** Adds a coded group. It spends the group's atoms. */
  public void add(PatchGroup group) {
    for (int k = 0; k < group.size; k++) {
      int slot = group.ys[k] & (strips.length - 1);
      int column = group.xs[k] - area.x();
      cornerWeights[slot][column] += group.weights[k];
      cornerSums[slot][column] += group.weights[k] * group.mean;
    }
    if (group.rank > 0) {
      addAtoms(group);
    }
  }

  private void addAtoms(PatchGroup group) {
    for (int atom = 0; atom < group.rank; atom++) {
      Rows.multiply(group.atoms[atom], patchWindow);
    }
    for (int k = 0; k < group.size; k++) {
      float[] strip = strips[group.ys[k] & (strips.length - 1)];
      int start = (group.xs[k] - area.x()) * patch;
      for (int atom = 0; atom < group.rank; atom++) {
        amounts[atom] = group.weights[k] * group.codes[atom][k];
      }
      System.arraycopy(strip, start, piece, 0, piece.length);
      Rows.add(piece, amounts, group.atoms, group.rank);
      System.arraycopy(piece, 0, strip, start, piece.length);
    }
  }

  /** Returns the weighted mean, which is NaN where no patch fell. */
  public Plane finish() {
    moveTo(sums.bottom() + radius);
    return sums;
  }

  /** Takes in the patches whose top is the next row, and finishes that row. */
  private void fold(int slot) {
    int offset = sums.left() - area.x();
    int line = Math.floorMod(nextRow, patch);
    spread(cornerSums[slot], offset, spreadSums[line]);
    spread(cornerWeights[slot], offset, spreadWeights[line]);
    pour(strips[slot], carried);
    // The strip's first row is this one. The rest, moved up by one, is carried to the next strip.
    takeFirstRow(carried, offset * patch, scratch);
    System.arraycopy(carried, 1, carried, 0, carried.length - 1);
    carried[carried.length - 1] = 0;
    if (nextRow >= sums.top()) {
      float[] row = sums.row(nextRow);
      System.arraycopy(scratch, 0, row, 0, row.length);
      for (int j = 0; j < patch; j++) {
        sumRows[j] = spreadSums[Math.floorMod(line - j, patch)];
        weightRows[j] = spreadWeights[Math.floorMod(line - j, patch)];
      }
      Rows.add(row, window, sumRows, patch);
      Rows.combine(scratch, 0, window, weightRows, patch);
      Rows.divide(row, scratch);
    }
  }

  private static void pour(float[] from, float[] into) {
    for (int i = 0; i < from.length; i++) {
      into[i] += from[i];
      from[i] = 0;
    }
  }

  /** Leaves zeros, also in the column after the last, since moving up mixes it with that one. */
  private void takeFirstRow(float[] strip, int start, float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = strip[start + i * patch];
      strip[start + i * patch] = 0;
    }
    strip[start + row.length * patch] = 0;
  }

  private void spread(float[] corners, int offset, float[] out) {
    for (int i = 0; i < patch; i++) {
      System.arraycopy(corners, offset - i, shifted[i], 0, out.length);
    }
    Rows.combine(out, 0, window, shifted, patch);
  }
}
