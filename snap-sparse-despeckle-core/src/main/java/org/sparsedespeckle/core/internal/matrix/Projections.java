package org.sparsedespeckle.core.internal.matrix;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * The intensities that some antennas would receive from a matrix. There are as many as it has
 * elements, so together they see every edge, one in phase alone too.
 *
 * @param factors for each intensity, the factor of each element
 * @param rank about how many channels hold power of their own
 */
@SuppressWarnings("ArrayRecordComponent") // Projections are never compared.
public record Projections(List<float[]> factors, float[] spanFactors, double rank) {
  /** A channel with less than this share of the power counts as empty. */
  static final float FAINTEST = 1e-3f;

  /** Fits the antennas to some windows, each of which is a list of the elements. */
  public static Projections fit(List<List<Plane>> windows) {
    return new ProjectionFit(windows).projections();
  }

  public int count() {
    return factors.size();
  }

  /** Returns one of the intensities on a region. The first is the strongest channel's. */
  public Plane intensity(int which, List<Plane> elements, Region region) {
    return project(elements, factors.get(which), region);
  }

  /** Returns the total power on a region. */
  public Plane span(List<Plane> elements, Region region) {
    return project(elements, spanFactors, region);
  }

  static Plane project(List<Plane> elements, float[] weights, Region region) {
    Plane sums = new Plane(region);
    float[] line = new float[region.width()];
    for (int y = sums.top(); y < sums.bottom(); y++) {
      for (int i = 0; i < weights.length; i++) {
        elements.get(i).read(region.x(), y, line);
        Rows.add(sums.row(y), weights[i], line);
      }
    }
    return sums;
  }
}
