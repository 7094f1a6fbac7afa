package org.sparsedespeckle.core.internal.samples;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.internal.raster.Plane;

/** Reads a band with every kind of no-data, declared or not, turned into NaN. */
public final class BandReader {
  /** How far beyond a region the reader may look. */
  public static final int HALO = Fill.HALO;

  private final SampleSource source;
  private final Region image;
  private final float[] fills;

  /** Positive samples under this are measurements. */
  private final float ordinary;

  /** Creates a reader for which some more values are no-data, wherever they stand. */
  public BandReader(SampleSource source, float... fills) {
    this.source = source;
    this.fills = fills.clone();
    float least = Fill.HUGE;
    for (float fill : fills) {
      least = fill > 0 && fill < least ? fill : least;
    }
    ordinary = least;
    this.image = new Region(0, 0, source.width(), source.height());
  }

  public Region image() {
    return image;
  }

  /** Returns a region's samples as the band holds them. */
  public float[] raw(Region region) {
    return source.read(region);
  }

  /** Returns the measurements in a region of the image and in its halo. */
  public Plane read(Region region) {
    Region wide = region.grow(HALO).intersect(image);
    Plane samples = Plane.of(wide, source.read(wide));
    blank(samples);
    return samples;
  }

  /** Turns the no-data of some raw samples into NaN. The result holds up to a halo from a cut. */
  public void blank(Plane samples) {
    boolean zeros = false;
    for (int y = samples.top(); y < samples.bottom(); y++) {
      zeros |= blankMarkers(samples.row(y));
    }
    if (zeros) {
      Fill.blankZeros(samples, image);
    }
  }

  /** Returns whether some samples of a region are all no-data, whatever surrounds them. */
  static boolean isPlainlyEmpty(float[] samples, Region region) {
    boolean zeros = Math.max(region.width(), region.height()) >= HALO;
    boolean markers = true;
    for (int i = 0; i < samples.length && (zeros || markers); i++) {
      zeros &= samples[i] == 0;
      markers &= Fill.isMarker(samples[i]);
    }
    return zeros || markers;
  }

  private boolean isFill(float sample) {
    for (float fill : fills) {
      if (sample == fill) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the row holds a zero. */
  private boolean blankMarkers(float[] row) {
    boolean zeros = false;
    for (int i = 0; i < row.length; i++) {
      float sample = row[i];
      if (sample > 0 && sample < ordinary) {
        continue;
      }
      zeros |= sample == 0;
      if (Fill.isMarker(sample) || isFill(sample)) {
        row[i] = Float.NaN;
      }
    }
    return zeros;
  }
}
