package org.sparsedespeckle.formats.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Text;

/** GDAL's {@code NODATA_VALUES}: a pixel has no data where every band holds its own value. */
public record NoDataColour(List<StoredBand> bands, List<Double> values) implements PixelMask {
  public static final String ITEM = "NODATA_VALUES";

  /** Returns the colour that an image states, if that has a number for each band. */
  static Optional<NoDataColour> of(List<StoredBand> bands, Metadata image) {
    List<Double> values = new ArrayList<>();
    for (String word : image.domain("").getOrDefault(ITEM, "").strip().split("\\s+", -1)) {
      Text.number(word).ifPresent(values::add);
    }
    return values.size() == bands.size()
        ? Optional.of(new NoDataColour(bands, values))
        : Optional.empty();
  }

  /** Returns the value of the band from which another is read. */
  public double value(Band band) {
    StoredBand stored = band.stored() instanceof ComplexPart part ? part.whole() : band.stored();
    return values.get(
        bands.indexOf(stored instanceof PaletteBand shown ? shown.numbers() : stored));
  }

  @Override
  public void fill(Region region, float[] samples, float value) {
    boolean[] valid = new boolean[samples.length];
    boolean undecided = true;
    for (int band = 0; band < bands.size() && undecided; band++) {
      StoredBand stored = bands.get(band);
      Optional<NoDataRange> noData = Optional.of(NoDataRange.of(stored, values.get(band)));
      float[] read = stored.read(region, new Conversion(1, 0, noData, stored.isComplex()));
      undecided = false;
      for (int i = 0; i < read.length; i++) {
        valid[i] |= !Float.isNaN(read[i]);
        undecided |= !valid[i];
      }
    }
    for (int i = 0; i < samples.length; i++) {
      if (!valid[i]) {
        samples[i] = value;
      }
    }
  }
}
