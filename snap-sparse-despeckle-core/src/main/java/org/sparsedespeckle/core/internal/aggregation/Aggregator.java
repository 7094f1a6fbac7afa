package org.sparsedespeckle.core.internal.aggregation;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.coding.Group;
import org.sparsedespeckle.core.internal.grouping.Search;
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
  private final Plane weights;

  /** Rings with a slot for each row that can still be the top of a patch. */
  private final float[][] strips;

  private final float[][] cornerSums;
  private final float[][] cornerWeights;
  private final float[] piece;
  private final float[][] lines;
  private int nextRow;

  /**
   * Prepares for patches that lie in {@code area} and a result on {@code region}.
   *
   * @param taper the power of the sine that fades a patch towards its edges; 0 for none
   */
  public Aggregator(Region area, Region region, Search search, double taper) {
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
    weights = new Plane(region);
    int slots = search.rowSlots();
    strips = new float[slots][area.width() * patch];
    cornerSums = new float[slots][area.width()];
    cornerWeights = new float[slots][area.width()];
    piece = new float[patch * patch];
    lines = new float[3][region.width()];
    nextRow = area.y();
  }

  /** Finishes the rows that references whose top is row {@code y} can no longer reach. */
  public void moveTo(int y) {
    for (; nextRow < y - radius; nextRow++) {
      int slot = nextRow & (strips.length - 1);
      if (nextRow + patch > sums.top() && nextRow < sums.bottom()) {
        fold(slot);
      }
      Arrays.fill(strips[slot], 0);
      Arrays.fill(cornerSums[slot], 0);
      Arrays.fill(cornerWeights[slot], 0);
    }
  }

  /** Adds a coded group whose patches have the given corners. It spends the group's atoms. */
  public void add(Group group, int[] xs, int[] ys) {
    for (int atom = 0; atom < group.rank; atom++) {
      Rows.multiply(group.atoms[atom], patchWindow);
    }
    for (int k = 0; k < group.size; k++) {
      int slot = ys[k] & (strips.length - 1);
      int column = xs[k] - area.x();
      float weight = group.weights[k];
      cornerWeights[slot][column] += weight;
      cornerSums[slot][column] += weight * group.mean;
      if (group.rank > 0) {
        System.arraycopy(strips[slot], column * patch, piece, 0, piece.length);
        addAtoms(group, k, weight);
        System.arraycopy(piece, 0, strips[slot], column * patch, piece.length);
      }
    }
  }

  private void addAtoms(Group group, int k, float weight) {
    int atom = 0;
    for (; atom + 1 < group.rank; atom += 2) {
      float first = weight * group.codes[atom][k];
      float second = weight * group.codes[atom + 1][k];
      Rows.add(piece, first, group.atoms[atom], second, group.atoms[atom + 1]);
    }
    if (atom < group.rank) {
      Rows.add(piece, weight * group.codes[atom][k], group.atoms[atom]);
    }
  }

  /** Returns the weighted mean, which is NaN where no patch fell. */
  public Plane finish() {
    moveTo(sums.bottom() + radius);
    for (int y = sums.top(); y < sums.bottom(); y++) {
      Rows.divide(sums.row(y), weights.row(y));
    }
    return sums;
  }

  private void fold(int slot) {
    int offset = sums.left() - area.x();
    spread(cornerSums[slot], offset, lines[0]);
    spread(cornerWeights[slot], offset, lines[1]);
    for (int j = Math.max(sums.top() - nextRow, 0);
        j < Math.min(patch, sums.bottom() - nextRow);
        j++) {
      float[] row = sums.row(nextRow + j);
      Rows.add(row, window[j], lines[0]);
      Rows.add(weights.row(nextRow + j), window[j], lines[1]);
      addStrided(row, strips[slot], offset * patch + j);
    }
  }

  private void addStrided(float[] row, float[] strip, int start) {
    for (int i = 0; i < row.length; i++) {
      row[i] += strip[start + i * patch];
    }
  }

  private void spread(float[] corners, int offset, float[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < patch; i++) {
      System.arraycopy(corners, offset - i, lines[2], 0, out.length);
      Rows.add(out, window[i], lines[2]);
    }
  }
}
