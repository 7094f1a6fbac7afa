package org.sparsedespeckle.op.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.gpf.OperatorException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.FilteredBand;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.op.internal.TiffLabels.Label;

/** A filtered band as the target product holds it. Thread-safe. */
public final class TargetBand {
  private final FilteredBand filtered;
  private final Band origin;
  private final Label label;
  private final NoData noData;

  TargetBand(ProductDataset dataset, FilteredBand filtered) {
    this.filtered = filtered;
    origin = dataset.band(filtered.origin().band());
    label = filtered.isFormed() ? Label.NONE : dataset.tiffLabel(filtered.origin().band());
    List<Band> read =
        filtered.isFormed()
            ? filtered.job().bands().stream().map(dataset::band).toList()
            : List.of(origin);
    boolean masked = read.stream().anyMatch(BandSamples::isMasked);
    // Like SNAP's, a formed matrix declares no no-data value but NaN.
    noData =
        isFormedElement()
            ? NoData.of(
                false,
                0,
                masked
                    || read.stream()
                        .anyMatch(
                            band ->
                                band.isNoDataValueUsed() && band.getGeophysicalNoDataValue() != 0))
            : NoData.of(origin.isNoDataValueUsed(), origin.getGeophysicalNoDataValue(), masked);
  }

  private boolean isFormedElement() {
    return filtered.isFormed() && filtered.element().isPresent();
  }

  public FilteredBand filtered() {
    return filtered;
  }

  public String name() {
    return filtered.name();
  }

  /** Returns the source's band that it lies on. */
  public Band origin() {
    return origin;
  }

  /** Returns its job, unless it is an element of a matrix. */
  public Optional<BandJob> job() {
    return filtered.job() instanceof BandJob job ? Optional.of(job) : Optional.empty();
  }

  /** Returns whether it is a complex pair's intensity in dB. */
  public boolean isInDecibels() {
    return job().filter(BandJob::decibels).isPresent();
  }

  public NoData noData() {
    return noData;
  }

  /** Returns whether the filter sees a TIFF's scaling applied, which SNAP's band does not. */
  public boolean isRescaled() {
    return label.scaled();
  }

  /**
   * Checks a region of a layer that has to pass through float32.
   *
   * @throws OperatorException if that would change a value
   */
  public void requireExact(Region region) {
    double missing = origin.isNoDataValueUsed() ? origin.getNoDataValue() : Double.NaN;
    if (Pixels.isWide(origin)
        && Arrays.stream(Pixels.stored(origin, region))
            .anyMatch(value -> value != missing && Math.abs((float) value - value) > 0)) {
      throw new OperatorException(
          "Band '"
              + origin.getName()
              + "' has no speckle and is to be copied, but the later operators were set up for float32, which would round it: run the graph with gpt, or leave the band out of sourceBands.");
    }
  }

  /** Turns the filter's output into the band's samples, in place, and returns them. */
  public float[] encode(float[] samples, Unit unit) {
    boolean decibels = isInDecibels();
    for (int i = 0; i < samples.length; i++) {
      if (decibels) {
        samples[i] = (float) Unit.DB.fromIntensity(samples[i]);
      } else if (label.scaled()) {
        // SNAP shows the source without GDAL's scaling, and graphs are written for those numbers.
        samples[i] = (float) ((samples[i] - label.offset()) / label.scale());
      }
    }
    if (filtered.isPower()) {
      noData.mark(samples, unit != Unit.DB && !decibels);
    } else if (noData.used()) {
      // Any number is a valid cross term, so none is moved off the no-data value.
      for (int i = 0; i < samples.length; i++) {
        samples[i] = Float.isNaN(samples[i]) ? noData.value() : samples[i];
      }
    }
    return samples;
  }
}
