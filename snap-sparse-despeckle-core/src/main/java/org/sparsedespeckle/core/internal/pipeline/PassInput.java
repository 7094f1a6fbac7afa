package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * What a {@link CodingPass} reads. No-data, targets and the outside of the image are all gaps. They
 * are filled from the values near them, so that a patch may overlap one.
 *
 * @param gaps the noisy plane, with NaN in its gaps
 * @param values the same with the gaps filled as far as a patch reaches
 * @param references the guide as a reference sees it
 * @param candidates the guide as a candidate shows it: filled pixels are smooth, but no good match
 */
record PassInput(Plane gaps, Plane values, Plane references, Plane candidates) {
  /** How far a filled pixel of a candidate is moved, up or down, in noise deviations. */
  private static final float FILL_COST = 2;

  /** Gaps are sought and filled in blocks of this side, since most tiles have only a few. */
  private static final int BLOCK = 64;

  /** Prepares an area from a noisy plane and a guide that lacks the same pixels. */
  static PassInput of(
      Plane noisy, Plane guide, NoiseLevels noise, Region area, Blur guideBlur, Blur fillBlur) {
    Plane values = noisy.copy(area.grow(guideBlur.radius()));
    List<Region> broken = blocksWithGaps(values);
    fill(values, noisy, broken, fillBlur);
    Plane base = values;
    if (guide != noisy) {
      base = guide.copy(values.region());
      fill(base, guide, broken, fillBlur);
    }
    Plane references = guideBlur.apply(base, area);
    Plane candidates = references.sharingRows();
    for (Region block : broken) {
      mark(candidates, references, block.intersect(area), noisy, values, noise);
    }
    return new PassInput(noisy, values, references, candidates);
  }

  /** Puts the gaps back into an estimate. */
  void mask(Plane estimate) {
    float[] line = new float[estimate.width()];
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      gaps.read(estimate.left(), y, line);
      Rows.mask(estimate.row(y), line);
    }
  }

  private static List<Region> blocksWithGaps(Plane plane) {
    List<Region> blocks = new ArrayList<>();
    for (int y = plane.top(); y < plane.bottom(); y += BLOCK) {
      // A sum down the columns is NaN where one has a gap.
      float[] probe = new float[plane.width()];
      for (int row = y; row < Math.min(y + BLOCK, plane.bottom()); row++) {
        Rows.mask(probe, plane.row(row));
      }
      for (int i = 0; i < probe.length; i += BLOCK) {
        int from = i;
        int to = Math.min(i + BLOCK, probe.length);
        while (from < to && !Float.isNaN(probe[from])) {
          from++;
        }
        while (from < to && !Float.isNaN(probe[to - 1])) {
          to--;
        }
        if (from < to) {
          Region block = new Region(plane.left() + from, y, to - from, BLOCK);
          blocks.add(withoutWholeRows(plane, block.intersect(plane.region())));
        }
      }
    }
    return blocks;
  }

  /** Trims the rows that have no gap from the top and the bottom of a block. */
  private static Region withoutWholeRows(Plane plane, Region block) {
    int top = block.y();
    int bottom = top + block.height();
    while (top < bottom && isWhole(plane, block, top)) {
      top++;
    }
    while (top < bottom && isWhole(plane, block, bottom - 1)) {
      bottom--;
    }
    return new Region(block.x(), top, block.width(), bottom - top);
  }

  private static boolean isWhole(Plane plane, Region block, int y) {
    int from = block.x() - plane.left();
    return !Rows.hasNaN(Arrays.copyOfRange(plane.row(y), from, from + block.width()));
  }

  private static void fill(Plane target, Plane source, List<Region> blocks, Blur blur) {
    for (Region block : blocks) {
      Plane means = blur.apply(source, block);
      for (int y = means.top(); y < means.bottom(); y++) {
        fill(target.row(y), block.x() - target.left(), means.row(y));
      }
    }
  }

  private static void fill(float[] row, int offset, float[] means) {
    for (int i = 0; i < means.length; i++) {
      if (Float.isNaN(row[offset + i])) {
        row[offset + i] = means[i];
      }
    }
  }

  /** Puts a checkerboard on a block's filled pixels, and NaN on those that could not be filled. */
  private static void mark(
      Plane guide, Plane references, Region block, Plane gaps, Plane values, NoiseLevels noise) {
    float[] line = new float[block.width()];
    for (int y = block.y(); y < block.y() + block.height(); y++) {
      gaps.read(block.x(), y, line);
      if (!Rows.hasNaN(line)) {
        continue;
      }
      guide.detach(y, references);
      for (int x = block.x(); x < block.x() + line.length; x++) {
        if (Float.isNaN(line[x - block.x()])) {
          float step = (((x ^ y) & 2) - 1) * FILL_COST * noise.ofPatch(x, y, 1);
          guide.set(x, y, Float.isNaN(values.get(x, y)) ? Float.NaN : guide.get(x, y) + step);
        }
      }
    }
  }
}
