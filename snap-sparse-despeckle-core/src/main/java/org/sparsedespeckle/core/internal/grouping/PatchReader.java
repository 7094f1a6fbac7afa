package org.sparsedespeckle.core.internal.grouping;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Reads patches from a plane as the references move down it. Not thread-safe.
 *
 * <p>For each row that can be a patch's top, it keeps the strip below it column by column. A patch
 * is then one run of memory, in column-major order.
 */
public final class PatchReader {
  private final Plane plane;
  private final int patch;
  private final int radius;
  private final float[][] strips;
  private int nextRow;

  public PatchReader(Plane plane, PatchSearch search) {
    this.plane = plane;
    patch = search.patch();
    radius = search.radius();
    int slots = search.rowSlots();
    strips = new float[slots][];
    Arrays.setAll(strips, i -> new float[plane.width() * patch]);
    nextRow = plane.top();
  }

  /** Makes ready the patches within the search radius of references whose top is row {@code y}. */
  public void moveTo(int y) {
    for (int top = Math.max(nextRow, y - radius); top <= y + radius; top++) {
      float[] strip = strips[top & (strips.length - 1)];
      if (top == nextRow && top > plane.top()) {
        // The strip above, moved up by one, lacks only its last row.
        System.arraycopy(strips[(top - 1) & (strips.length - 1)], 1, strip, 0, strip.length - 1);
        interleave(plane.row(top + patch - 1), strip, patch - 1);
      } else {
        for (int j = 0; j < patch; j++) {
          interleave(plane.row(top + j), strip, j);
        }
      }
      nextRow = top + 1;
    }
  }

  /** Copies the patch with a given corner. */
  public void read(int x, int y, float[] into) {
    float[] strip = strips[y & (strips.length - 1)];
    System.arraycopy(strip, (x - plane.left()) * patch, into, 0, into.length);
  }

  private void interleave(float[] row, float[] strip, int j) {
    for (int i = 0; i < row.length; i++) {
      strip[i * patch + j] = row[i];
    }
  }
}
