package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * What a {@link Stage} reads. No-data, targets and the outside of the image are all gaps. They are
 * filled from the values near them, so that a patch may overlap one.
 *
 * @param gaps the noisy plane, with NaN in its gaps
 * @param values the same with the gaps filled as far as a patch reaches
 * @param references the guide as a reference sees it
 * @param candidates the guide as a candidate shows it: filled pixels are smooth, but no good match
 */
record StageInput(Plane gaps, Plane values, Plane references, Plane candidates) {
  /** How far a filled pixel of a candidate is moved, up or down, in noise deviations. */
  private static final float FILL_COST = 2;

  /** Prepares an area from a noisy plane and a guide that lacks the same pixels. */
  static StageInput of(
      Plane noisy, Plane guide, NoiseLevels noise, Region area, Blur guideBlur, Blur fillBlur) {
    Region wide = area.grow(guideBlur.reach());
    Plane gaps = noisy.copy(wide);
    if (!gaps.hasGaps()) {
      Plane blurred = guideBlur.apply(guide, area);
      return new StageInput(gaps, gaps, blurred, blurred);
    }
    Plane values = filled(noisy, wide, fillBlur);
    Plane references =
        guideBlur.apply(guide == noisy ? values : filled(guide, wide, fillBlur), area);
    return new StageInput(gaps, values, references, marked(references, gaps, values, noise));
  }

  /** Puts the gaps back into an estimate. */
  void mask(Plane estimate) {
    float[] line = new float[estimate.width()];
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      gaps.read(estimate.left(), y, line);
      Rows.mask(estimate.row(y), line);
    }
  }

  private static Plane filled(Plane plane, Region region, Blur blur) {
    Plane filled = blur.apply(plane, region);
    float[] line = new float[region.width()];
    for (int y = filled.top(); y < filled.bottom(); y++) {
      plane.read(region.x(), y, line);
      Rows.overlay(filled.row(y), line);
    }
    return filled;
  }

  /** Returns the guide with a checkerboard on the filled pixels, and NaN on the unfilled. */
  private static Plane marked(Plane guide, Plane gaps, Plane values, NoiseLevels noise) {
    Plane marked = guide.copy(guide.region());
    float[] line = new float[marked.width()];
    for (int y = marked.top(); y < marked.bottom(); y++) {
      gaps.read(marked.left(), y, line);
      mark(marked.row(y), line, marked.left(), y, noise);
      values.read(marked.left(), y, line);
      Rows.mask(marked.row(y), line);
    }
    return marked;
  }

  private static void mark(float[] row, float[] gaps, int left, int y, NoiseLevels noise) {
    for (int i = 0; i < row.length; i++) {
      if (Float.isNaN(gaps[i])) {
        int sign = (((left + i) ^ y) & 2) - 1;
        row[i] += sign * FILL_COST * noise.ofPatch(left + i, y, 1);
      }
    }
  }
}
