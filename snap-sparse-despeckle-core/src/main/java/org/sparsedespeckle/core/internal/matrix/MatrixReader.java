package org.sparsedespeckle.core.internal.matrix;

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
  /** The square of an element must fit a float, which leaves 170 dB over the scene's level. */
  private static final float GREATEST = 0x1p56f;

  private final List<SampleSource> elements;
  private final Region image;

  /** A power of two, so that scaling by it and back changes no bit. */
  private final float level;

  public MatrixReader(List<? extends SampleSource> elements, float level) {
    this.elements = List.copyOf(elements);
    this.level = level;
    image = new Region(0, 0, elements.get(0).width(), elements.get(0).height());
  }

  /** Adds to a list the windows that the matrix's statistics come from, and returns its level. */
  public static float sample(
      List<? extends SampleSource> elements, List<List<Plane>> windows, DoubleConsumer progress) {
    MatrixReader reader = new MatrixReader(elements, 1);
    BandReader first = new BandReader(elements.get(0));
    List<Plane> places = BandSample.read(first, done -> progress.accept(done / 2)).windows();
    for (Plane place : places) {
      windows.add(reader.planes(place.region()));
      scale(windows.get(windows.size() - 1), 1, Fill.HUGE);
      progress.accept(0.5 + 0.5 * windows.size() / places.size());
    }
    float level = typicalPower(windows.stream().map(window -> window.get(0)).toList());
    windows.forEach(window -> scale(window, 1 / level, GREATEST));
    return level;
  }

  private static float typicalPower(List<Plane> sample) {
    long exponents = 0;
    long count = 0;
    for (Plane window : sample) {
      for (float value : window.toArray(window.region())) {
        exponents += value > 0 ? Math.getExponent(value) : 0;
        count += value > 0 ? 1 : 0;
      }
    }
    return Math.scalb(1f, (int) Math.max(exponents / Math.max(count, 1), Float.MIN_EXPONENT));
  }

  public Region image() {
    return image;
  }

  /**
   * Returns the elements on a region, with NaN for no-data, and adds a part's samples as they stand
   * to a list.
   */
  public List<Plane> read(Region region, Region part, List<float[]> samples) {
    List<Plane> planes = planes(region);
    planes.forEach(plane -> samples.add(plane.toArray(part)));
    scale(planes, 1 / level, GREATEST);
    return planes;
  }

  private List<Plane> planes(Region region) {
    return elements.stream().map(element -> Plane.of(region, element.read(region))).toList();
  }

  /** Multiplies the pixels by a factor. Those without data, or then over a limit, become NaN. */
  private static void scale(List<Plane> planes, float factor, float limit) {
    float[] factors = new float[planes.get(0).width()];
    for (int y = planes.get(0).top(); y < planes.get(0).bottom(); y++) {
      float[] first = planes.get(0).row(y);
      float[] last = planes.get(planes.size() - 1).row(y);
      for (int i = 0; i < factors.length; i++) {
        boolean fill = Fill.isMarker(first[i]) || (first[i] == last[i] && areEqual(planes, y, i));
        factors[i] = fill ? Float.NaN : factor;
      }
      for (Plane plane : planes) {
        blankOver(limit, factors, plane.row(y));
      }
      for (Plane plane : planes) {
        Rows.multiply(plane.row(y), factors);
      }
    }
  }

  private static boolean areEqual(List<Plane> planes, int y, int i) {
    for (Plane plane : planes) {
      if (plane.row(y)[i] != planes.get(0).row(y)[i]) {
        return false;
      }
    }
    return true;
  }

  private static void blankOver(float limit, float[] factors, float[] row) {
    for (int i = 0; i < row.length; i++) {
      if (!(Math.abs(row[i] * factors[i]) < limit)) {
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
