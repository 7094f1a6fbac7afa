package org.sparsedespeckle.formats.write;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.band.NoDataColour;
import org.sparsedespeckle.formats.band.NoDataRange;
import org.sparsedespeckle.formats.labels.Metadata;

/** How an output marks its pixels that have no data, so that GDAL masks what it did before. */
record Gaps(List<OutputBand> bands, Optional<NoDataRange> noData, Optional<NoDataColour> colour) {
  /**
   * A GeoTIFF has one no-data value. It is NaN if the bands differ in theirs, are only masked, or
   * if theirs would hide a value of a copied layer.
   */
  static Gaps of(List<OutputBand> bands, Optional<NoDataColour> colour) {
    List<Band> measures = bands.stream().map(OutputBand::source).filter(b -> !b.isAlpha()).toList();
    List<OptionalDouble> values = measures.stream().map(Band::noData).distinct().toList();
    boolean masked = measures.stream().anyMatch(Band::isMasked);
    Optional<NoDataRange> noData = Optional.empty();
    if (values.size() == 1 && values.get(0).isPresent()) {
      NoDataRange own = storable(values.get(0).getAsDouble(), bands);
      boolean taken =
          bands.stream()
              .filter(band -> band.isCopied() && !band.source().isAlpha())
              .anyMatch(band -> band.source().collidesWith(own));
      noData = Optional.of(taken ? NoDataRange.near(Double.NaN) : own);
    } else if (values.size() > 1 || masked) {
      noData = Optional.of(NoDataRange.near(Double.NaN));
    }
    // GDAL would see the colour alone, and show what the mask hides.
    return new Gaps(bands, noData, masked ? Optional.empty() : colour);
  }

  private static NoDataRange storable(double value, List<OutputBand> bands) {
    NoDataRange range = NoDataRange.near(value);
    return OutputBand.anyWide(bands) ? range : range.asFloat();
  }

  /** Returns an image's metadata with the no-data colour of these bands, if they have one. */
  Metadata declare(Metadata image) {
    Metadata.Key key = new Metadata.Key("", NoDataColour.ITEM);
    if (colour.isEmpty()) {
      return image.without(key::equals);
    }
    StringJoiner values = new StringJoiner(" ");
    for (int band = 0; band < bands.size(); band++) {
      values.add(NoDataRange.near(colourValue(band)).text());
    }
    return image.with(Map.of(key, values.toString()));
  }

  private double colourValue(int band) {
    double value = colour.map(c -> c.value(bands.get(band).source())).orElse(Double.NaN);
    return storable(value, bands).value();
  }

  /** Turns the samples of a region, with NaN for no-data, into those to store. */
  void encode(int band, Region region, double[] samples) {
    encode(band, samples);
    colour.ifPresent(mask -> mask.fill(region, samples, colourValue(band)));
  }

  /** Turns NaN into the no-data value, and moves valid samples clear of it. */
  void encode(int band, double[] samples) {
    if (noData.isPresent() && !bands.get(band).source().isAlpha()) {
      noData.get().encode(samples);
    }
  }

  /** Returns the values, besides NaN, that mark a gap among a band's stored samples. */
  double[] markers(int band) {
    boolean alpha = bands.get(band).source().isAlpha();
    return new double[] {
      alpha ? 0 : noData.map(NoDataRange::value).orElse(Double.NaN), colourValue(band)
    };
  }
}
