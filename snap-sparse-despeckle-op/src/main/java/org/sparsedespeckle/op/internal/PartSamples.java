package org.sparsedespeckle.op.internal;

import java.util.List;
import org.esa.snap.core.datamodel.Band;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.op.internal.TiffLabels.Label;

/**
 * A cross term of a matrix, or the i or q of a channel: scaled, and NaN where it is masked. Any
 * number is a valid sample of these, so the no-data value alone does not make one missing.
 * Thread-safe.
 */
final class PartSamples implements SampleSource {
  private final Part part;
  private final Band band;
  private final Label label;
  private final List<Band> witnesses;

  /** Takes a sample for missing where there are witnesses, and each holds its no-data value. */
  PartSamples(SourceBands bands, Part part, List<Band> witnesses) {
    this.part = part;
    this.witnesses = witnesses;
    band = bands.band(part.band().name());
    label = bands.label(part.band().name());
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
  public float[] read(Region region) {
    float[] samples = new float[region.size()];
    if (samples.length == 0) {
      return samples;
    }
    double[] stored = Pixels.stored(band, region);
    if (part.band().unit().equals(BandInfo.PACKED)) {
      double[] upper = BandSamples.unpack(stored);
      stored = part.imaginary() ? upper : stored;
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) label.toPhysical(band.scale(stored[i]));
    }
    BandSamples.applyMask(band, region, samples);
    if (!witnesses.isEmpty()) {
      dropMissing(region, samples);
    }
    return samples;
  }

  private void dropMissing(Region region, float[] samples) {
    boolean[] present = new boolean[samples.length];
    for (Band witness : witnesses) {
      double[] stored = Pixels.stored(witness, region);
      double missing = witness.getNoDataValue();
      for (int i = 0; i < present.length; i++) {
        present[i] |= Math.abs(stored[i] - missing) > NoData.margin(missing);
      }
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] = present[i] ? samples[i] : Float.NaN;
    }
  }

  /** Turns a filtered cross term into the result's samples, in place, and returns them. */
  float[] toBand(float[] filtered, NoData noData) {
    for (int i = 0; i < filtered.length; i++) {
      if (noData.used() && Float.isNaN(filtered[i])) {
        filtered[i] = noData.value();
      } else if (label.scaled()) {
        filtered[i] = (float) ((filtered[i] - label.offset()) / label.scale());
      }
    }
    return filtered;
  }
}
