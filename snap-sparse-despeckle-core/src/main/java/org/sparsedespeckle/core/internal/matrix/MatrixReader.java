package org.sparsedespeckle.core.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.BandSample;
import org.sparsedespeckle.core.internal.samples.Fill;

/**
 * Reads the elements of a matrix relative to a level of the scene. A pixel has no data if one of
 * its elements has none, or if all are equal, as no measurement's are. Thread-safe.
 */
public final class MatrixReader {
  private final List<? extends SampleSource> elements;
  private final Region image;
  private final List<Region> windows;

  /** A power of two, so that scaling by it and back changes no bit. */
  private final float level;

  /** Finds the windows from which the matrix's statistics come. */
  public MatrixReader(List<? extends SampleSource> elements, DoubleConsumer progress) {
    this.elements = elements;
    BandReader first = new BandReader(elements.get(0));
    image = first.image();
    List<Plane> sample = BandSample.read(first, progress).windows();
    windows = sample.stream().map(Plane::region).toList();
    long exponents = 0;
    long count = 0;
    for (Plane window : sample) {
      for (float value : window.toArray(window.region())) {
        exponents += value > 0 ? Math.getExponent(value) : 0;
        count += value > 0 ? 1 : 0;
      }
    }
    level = Math.scalb(1f, (int) Math.max(exponents / Math.max(count, 1), Float.MIN_EXPONENT));
  }

  public Region image() {
    return image;
  }

  public List<Region> windows() {
    return windows;
  }

  /** Returns the elements on a region, with NaN in all of them for no-data. */
  public List<Plane> read(Region region) {
    return read(region, new Region(region.x(), region.y(), 0, 0), new ArrayList<>());
  }

  /** Reads a region, and adds to a list the samples of each element on a part, as they stand. */
  public List<Plane> read(Region region, Region part, List<float[]> samples) {
    List<Plane> planes = new ArrayList<>();
    for (SampleSource element : elements) {
      planes.add(Plane.of(region, element.read(region)));
      samples.add(planes.get(planes.size() - 1).toArray(part));
    }
    float[] factors = new float[region.width()];
    for (int y = region.y(); y < region.y() + region.height(); y++) {
      float[] first = planes.get(0).row(y);
      float[] last = planes.get(planes.size() - 1).row(y);
      for (int i = 0; i < factors.length; i++) {
        boolean fill = Fill.isMarker(first[i]) || (first[i] == last[i] && areEqual(planes, y, i));
        factors[i] = fill ? Float.NaN : 1 / level;
      }
      for (Plane plane : planes) {
        blankHuge(factors, plane.row(y));
      }
      for (Plane plane : planes) {
        Rows.multiply(plane.row(y), factors);
      }
    }
    return planes;
  }

  private static boolean areEqual(List<Plane> planes, int y, int i) {
    for (Plane plane : planes) {
      if (plane.row(y)[i] != planes.get(0).row(y)[i]) {
        return false;
      }
    }
    return true;
  }

  /** The square of an element must fit a float, which leaves 170 dB over the scene's level. */
  private static void blankHuge(float[] factors, float[] row) {
    for (int i = 0; i < row.length; i++) {
      if (!(Math.abs(row[i] * factors[i]) < 1e17f)) {
        factors[i] = Float.NaN;
      }
    }
  }

  /** Overwrites an element's samples wherever a plane of their region has a value. */
  public void write(Plane estimate, float[] samples) {
    float[] values = estimate.toArray(estimate.region());
    for (int i = 0; i < values.length; i++) {
      samples[i] = Float.isNaN(values[i]) ? samples[i] : values[i] * level;
    }
  }
}
