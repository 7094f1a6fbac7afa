package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/**
 * Takes from an estimate what speckle explains, and gives it back the small blobs and thin lines
 * that speckle cannot explain. Thread-safe.
 *
 * <p>A boat has no like in its group, and a winding ditch has few, so the coder keeps only part of
 * them. The evidence for one is how far its samples lie from a background without narrow things.
 * What comes back is the part that the coder left, and it grows smoothly with the evidence.
 */
public final class FaintDetails {
  /** Things up to twice this and one pixel wide are no part of the background. */
  private static final int NARROW = 3;

  private static final int SOUGHT = Math.max(Lines.HALO, Blobs.HALO);

  /** How many pixels around a region the estimate must cover. */
  public static final int HALO = Math.max(Ripples.HALO, SOUGHT + 2 * NARROW) + 1;

  /** The planes that a run holds at once, its estimate among them. */
  public static final int PLANES = 11;

  /** A small relative change of a cube root is this much of the fourth root. */
  static final float TO_FOURTH_ROOT = 0.75f;

  /** The share of the estimate's narrow things that counts as evidence in white speckle. */
  private static final float WHITE_RELIEF = 0.3f;

  private final ByLooks<Deviations.Law> laws;
  private final Ripples ripples;
  private final Lines lines;
  private final Blobs blobs;
  private final Shores shores;
  private final NoiseFloor floor;
  private final float relief;

  /** Prepares for the speckle of the planes that it will be given. */
  public FaintDetails(SpeckleStatistics speckle, NoiseFloor floor) {
    this.floor = floor;
    Correlation correlation = speckle.correlation();
    laws = new ByLooks<>(speckle.looks(), Deviations.Law::of);
    ripples = new Ripples(correlation);
    lines = new Lines(correlation);
    blobs = new Blobs(correlation);
    float correlated = (float) Math.min(correlation.at(1, 0) + correlation.at(0, 1), 1);
    shores = new Shores(correlated);
    relief = Math.min(WHITE_RELIEF + correlated, 1);
  }

  /** Returns the estimate on a region, with the details of the intensity that it was made from. */
  public Plane restore(Plane intensity, Plane estimate, LooksMap looks, Region region) {
    Deviations deviations = new Deviations(laws, looks);
    Plane roots = estimate.copy(region.grow(HALO));
    for (int y = roots.top(); y < roots.bottom(); y++) {
      Rows.root(roots.row(y));
      Rows.root(roots.row(y));
    }
    Region padded = region.grow(1);
    Region sought = padded.grow(SOUGHT);
    Plane faded = ripples.fade(roots, deviations, padded);
    Plane background = background(roots, sought);
    DetailPlanes planes =
        new DetailPlanes(
            roots,
            background,
            faded,
            faded.copy(padded),
            deviations.of(intensity, background, sought),
            deviations.of(intensity, roots, sought),
            deviations.spread(padded));
    lines.restore(planes);
    blobs.restore(planes);
    shores.restore(planes);
    Plane result = planes.withoutHoles(region);
    float[] before = new float[region.width()];
    for (int y = result.top(); y < result.bottom(); y++) {
      Rows.multiply(result.row(y), result.row(y));
      Rows.multiply(result.row(y), result.row(y));
      if (floor.isPresent()) {
        estimate.read(region.x(), y, before);
        spare(result.row(y), before);
      }
    }
    return result;
  }

  /** Returns the roots without their narrow things, by an opening and a closing. Steps stay. */
  private Plane background(Plane roots, Region region) {
    Plane opened =
        near(Extremes.GREATEST, near(Extremes.LEAST, roots, region.grow(NARROW)), region);
    Plane closed =
        near(Extremes.LEAST, near(Extremes.GREATEST, roots, region.grow(NARROW)), region);
    float[] own = new float[region.width()];
    for (int y = opened.top(); y < opened.bottom(); y++) {
      float[] row = opened.row(y);
      roots.read(region.x(), y, own);
      Rows.add(row, 1, closed.row(y), -2, own);
      Rows.clearGaps(row);
      Rows.scale(row, relief, row);
      Rows.add(row, 1, own);
    }
    return opened;
  }

  private static Plane near(Extremes extremes, Plane plane, Region region) {
    return extremes.of(plane, region, NARROW, NARROW, row -> {});
  }

  private void spare(float[] row, float[] before) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.max(row[i], floor.spared(before[i]));
    }
  }
}
