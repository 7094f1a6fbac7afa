package org.sparsedespeckle.op.internal;

import java.util.Arrays;
import java.util.Optional;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.OperatorException;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.op.internal.TiffLabels.Label;

/**
 * A band or a complex pair as the filter reads it: scaled, with NaN for no-data. Thread-safe.
 *
 * <p>No-data is found by comparing stored values as GDAL does. SNAP's own mask would also drop
 * every intensity under 1e-6 where the no-data value is 0.
 */
public final class BandSamples implements SampleSource {
  private final BandJob job;
  private final Band band;
  private final @Nullable Band imaginary;
  private final Label label;

  /**
   * An SLC's no-data value is 0, but so are its darkest samples. Its zeros go to core as they are,
   * which tells the border from the rest.
   */
  private final boolean zeroIsDark;

  BandSamples(SourceBands bands, BandJob job) {
    this.job = job;
    band = bands.band(job.band().name());
    label = bands.label(job.band().name());
    BandInfo part = job.imaginary();
    imaginary = part == null ? null : bands.band(part.name());
    boolean linear = job.declaredUnit().filter(unit -> unit != Unit.DB).isPresent();
    zeroIsDark =
        (part != null || (linear && bands.isSingleLook()))
            && missing(band) == 0
            && band.scale(0) == 0;
  }

  @Override
  public int width() {
    return band.getRasterWidth();
  }

  @Override
  public int height() {
    return band.getRasterHeight();
  }

  @Override
  public Optional<Unit> declaredUnit() {
    return imaginary == null ? job.declaredUnit() : Optional.of(Unit.INTENSITY);
  }

  @Override
  public boolean holdsIntegers() {
    return imaginary == null && job.band().integers();
  }

  /** Returns how the filtered band marks the pixels that are missing here. */
  public NoData noData() {
    boolean masked = isMasked(band) || (imaginary != null && isMasked(imaginary));
    return NoData.of(band.isNoDataValueUsed(), band.getGeophysicalNoDataValue(), masked);
  }

  /** Returns whether the samples have a TIFF's scaling applied, which SNAP's band does not. */
  public boolean isRescaled() {
    return imaginary == null && label.scaled();
  }

  /**
   * Checks a region of a layer that has to pass through float32.
   *
   * @throws OperatorException if that would change a value
   */
  public void requireExact(Region region) {
    double missing = missing(band);
    if (Pixels.isWide(band)
        && Arrays.stream(Pixels.stored(band, region))
            .anyMatch(value -> value != missing && Math.abs((float) value - value) > 0)) {
      throw new OperatorException(
          "Band '"
              + band.getName()
              + "' has no speckle and is to be copied, but the later operators were set up for"
              + " float32, which would round it: run the graph with gpt, or leave the band out of"
              + " sourceBands.");
    }
  }

  /** Turns the filter's output into the result's samples, in place, and returns them. */
  public float[] toBand(float[] filtered, Unit unit) {
    boolean rescale = isRescaled();
    for (int i = 0; i < filtered.length; i++) {
      if (zeroIsDark && filtered[i] == 0) {
        filtered[i] = Float.NaN;
      } else if (job.decibels()) {
        filtered[i] = (float) Unit.DB.fromIntensity(filtered[i]);
      } else if (rescale) {
        // SNAP shows the source without GDAL's scaling, and graphs are written for those numbers.
        filtered[i] = (float) ((filtered[i] - label.offset()) / label.scale());
      }
    }
    noData().mark(filtered, unit != Unit.DB && !job.decibels());
    return filtered;
  }

  @Override
  public float[] read(Region region) {
    if (region.size() == 0) {
      return new float[0];
    }
    float[] samples = imaginary == null ? detected(region) : intensity(region, imaginary);
    applyMask(band, region, samples);
    if (imaginary != null) {
      applyMask(imaginary, region, samples);
    }
    return samples;
  }

  private float[] detected(Region region) {
    double[] stored = Pixels.stored(band, region);
    double missing = missing(band);
    double margin = ProductData.isIntType(band.getDataType()) ? 0 : NoData.margin(missing);
    float[] samples = new float[stored.length];
    for (int i = 0; i < samples.length; i++) {
      boolean absent = stored[i] == missing || Math.abs(stored[i] - missing) <= margin;
      samples[i] =
          absent && !zeroIsDark ? Float.NaN : (float) label.toPhysical(band.scale(stored[i]));
    }
    return samples;
  }

  private float[] intensity(Region region, Band second) {
    double[] storedI = Pixels.stored(band, region);
    boolean packed = job.band().equals(job.imaginary());
    double[] storedQ = packed ? unpack(storedI) : Pixels.stored(second, region);
    double missingI = missing(band);
    double missingQ = second.isNoDataValueUsed() ? missing(second) : missingI;
    float[] samples = new float[storedI.length];
    for (int k = 0; k < samples.length; k++) {
      double i = label.toPhysical(band.scale(storedI[k]));
      double q = label.toPhysical(second.scale(storedQ[k]));
      boolean absent = storedI[k] == missingI && storedQ[k] == missingQ;
      samples[k] = absent && !zeroIsDark ? Float.NaN : (float) (i * i + q * q);
    }
    return samples;
  }

  /** Leaves the lower half of each 32-bit value in place, and returns the upper halves. */
  static double[] unpack(double[] values) {
    double[] upper = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int both = (int) values[i];
      values[i] = (short) both;
      upper[i] = both >> Short.SIZE;
    }
    return upper;
  }

  /** Returns the stored value that means no-data, or NaN, which equals nothing. */
  private static double missing(Band band) {
    return band.isNoDataValueUsed() ? band.getNoDataValue() : Double.NaN;
  }

  static boolean isMasked(Band band) {
    String expression = band.getValidPixelExpression();
    return expression != null && !expression.isBlank();
  }

  static void applyMask(Band band, Region region, float[] samples) {
    if (!isMasked(band)) {
      return;
    }
    double[] valid =
        Pixels.read(
            band, band.getProduct().getMaskImage(band.getValidPixelExpression(), band), region);
    for (int i = 0; i < samples.length; i++) {
      if (valid[i] == 0) {
        samples[i] = Float.NaN;
      }
    }
  }
}
