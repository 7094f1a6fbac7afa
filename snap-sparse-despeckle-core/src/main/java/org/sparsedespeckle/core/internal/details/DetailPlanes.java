package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * An estimate that is being given its details. Estimates are held as fourth roots.
 *
 * @param coded what the coder gave
 * @param background the same without narrow things
 * @param faded the same without ripples, on the region
 * @param result starts as the faded estimate
 * @param evidence the samples' deviations from the estimate's background, which has no narrow thing
 * @param residual their deviations from the coded estimate
 * @param spread the relative size of one deviation
 */
record DetailPlanes(
    Plane coded,
    Plane background,
    Plane faded,
    Plane result,
    Plane evidence,
    Plane residual,
    Plane spread) {
  /** A residual of this many standard errors comes back by half, and a smaller one hardly. */
  private static final float CHANCE = 0.8f;

  /** What comes back takes the cube root down to no less than this, or by 9 dB. */
  private static final float DEEPEST = 0.5f;

  /** A hint stays within 2.8 dB of the background, so it ranks for a detector and is no mark. */
  private static final float HINT = 1.175f;

  /** Returns by how much the speckle's spread exceeds that of four looks at a pixel, or 0. */
  float roughness(int x, int y) {
    return Math.max(spread.nearest(x, y) - Deviations.FOUR_LOOKS, 0);
  }

  Region region() {
    return result.region();
  }

  /**
   * Moves a pixel up, as far as a bright thing is believed in there, unless another moved it
   * further.
   *
   * @param rest what the coder left of the thing, in deviations
   * @param error the standard error of that
   */
  void raise(int x, int y, float belief, float rest, float error) {
    float moved = moved(x, y, belief, Math.max(rest, 0), error);
    if (moved > result.getOrNaN(x, y)) {
      result.set(x, y, moved);
    }
  }

  /** Moves a pixel a little way towards a sample that may be a bright thing, or may be chance. */
  void hint(int x, int y, float belief) {
    float start = faded.getOrNaN(x, y);
    if (belief > 0 && start < HINT * background.get(x, y)) {
      float sample = moved(x, y, 1, Math.max(residual.get(x, y), 0), 1);
      float hinted = start + belief * (Math.min(sample, HINT * background.get(x, y)) - start);
      result.set(x, y, Math.max(result.get(x, y), hinted));
    }
  }

  /** Moves a pixel down likewise. */
  void lower(int x, int y, float belief, float rest, float error) {
    float moved = moved(x, y, belief, Math.min(rest, 0), error);
    if (moved < result.getOrNaN(x, y)) {
      result.set(x, y, moved);
    }
  }

  /**
   * Returns the result on a region within it, where no pixel was lowered under all its neighbours.
   */
  Plane withoutHoles(Region inner) {
    Plane closed = result.copy(inner);
    for (int y = closed.top(); y < closed.bottom(); y++) {
      float[] now = result.row(y);
      float[] before = faded.row(y);
      for (int i = inner.x() - result.left(); i < closed.right() - result.left(); i++) {
        if (now[i] < before[i] && now[i] < now[i - 1] && now[i] < now[i + 1]) {
          int x = result.left() + i;
          closed.set(x, y, Math.max(now[i], darkestAround(x, y, before[i])));
        }
      }
    }
    return closed;
  }

  private float darkestAround(int x, int y, float most) {
    float darkest = most;
    for (int i = 0; i < 9; i++) {
      float other = result.get(x + i % 3 - 1, y + i / 3 - 1);
      darkest = i != 4 && other < darkest ? other : darkest;
    }
    return darkest;
  }

  private float moved(int x, int y, float belief, float rest, float error) {
    float start = faded.getOrNaN(x, y);
    if (Float.isNaN(start) || belief == 0) {
      return start;
    }
    float sure = rest * rest / (rest * rest + CHANCE * CHANCE * error * error);
    float root = Math.max(1 + spread.get(x, y) * sure * rest, DEEPEST);
    float change =
        FastMath.log(coded.get(x, y) / start) + FaintDetails.TO_FOURTH_ROOT * FastMath.log(root);
    return start * FastMath.exp(change * belief);
  }
}
