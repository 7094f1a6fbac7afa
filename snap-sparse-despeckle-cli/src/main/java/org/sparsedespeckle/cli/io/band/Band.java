package org.sparsedespeckle.cli.io.band;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparsedespeckle.cli.io.labels.Metadata;
import org.sparsedespeckle.cli.io.labels.Metadata.Role;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/** One band of an open image: its physical values, and what the file says of them. Immutable. */
public final class Band implements SampleSource {
  private final StoredBand stored;
  private final Metadata metadata;
  private final List<PixelMask> masks;
  private final Region frame;
  private final Conversion conversion;

  Band(StoredBand stored, Metadata metadata, List<PixelMask> masks) {
    this(stored, metadata, masks, new Region(0, 0, stored.width(), stored.height()));
  }

  private Band(StoredBand stored, Metadata metadata, List<PixelMask> masks, Region frame) {
    this.stored = stored;
    this.metadata = metadata;
    this.masks = masks;
    this.frame = frame;
    conversion =
        isAlpha()
            ? Conversion.NONE
            : new Conversion(scale().orElse(1), offset().orElse(0), missing(), isComplex());
  }

  /** Returns this band as if the file declared those values that are present. */
  public Band declaring(OptionalDouble scale, OptionalDouble offset, OptionalDouble noData) {
    Metadata declared =
        metadata
            .with(Role.SCALE, text(scale))
            .with(Role.OFFSET, text(offset))
            .with(Role.NODATA, text(noData));
    return new Band(stored, declared, masks, frame);
  }

  private static String text(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
  }

  /** Returns a region of the file as a band. Where it reaches outside, there is no data. */
  public Band placed(Region canvas) {
    return new Band(stored, metadata, masks, canvas);
  }

  @Override
  public int width() {
    return frame.width();
  }

  @Override
  public int height() {
    return frame.height();
  }

  @Override
  public float[] read(Region region) {
    Region wanted =
        new Region(region.x() + frame.x(), region.y() + frame.y(), region.width(), region.height());
    Region inside = wanted.intersect(new Region(0, 0, stored.width(), stored.height()));
    if (inside.equals(wanted)) {
      return readInside(wanted);
    }
    float[] samples = new float[wanted.size()];
    Arrays.fill(samples, Float.NaN);
    if (inside.size() > 0) {
      float[] part = readInside(inside);
      for (int row = 0; row < inside.height(); row++) {
        int to = (inside.y() - wanted.y() + row) * wanted.width() + inside.x() - wanted.x();
        System.arraycopy(part, row * inside.width(), samples, to, inside.width());
      }
    }
    return samples;
  }

  private float[] readInside(Region region) {
    float[] samples = stored.read(region, conversion);
    for (PixelMask mask : masks) {
      mask.fill(region, samples, Float.NaN);
    }
    return samples;
  }

  StoredBand stored() {
    return stored;
  }

  public Metadata metadata() {
    return metadata;
  }

  public Optional<String> name() {
    return metadata.get(Role.DESCRIPTION);
  }

  /** Returns the unit field as it is written. */
  public Optional<String> unitLabel() {
    return metadata.get(Role.UNITTYPE);
  }

  /** Returns the free metadata items of the default domain. */
  public Map<String, String> items() {
    return metadata.domain("");
  }

  public OptionalDouble scale() {
    return metadata.number(Role.SCALE);
  }

  public OptionalDouble offset() {
    return metadata.number(Role.OFFSET);
  }

  /** Returns the declared no-data value, which is a stored number. */
  public OptionalDouble noData() {
    return metadata.number(Role.NODATA);
  }

  Optional<NoDataRange> missing() {
    OptionalDouble value = noData();
    return value.isPresent()
        ? Optional.of(NoDataRange.of(stored, value.getAsDouble()))
        : Optional.empty();
  }

  /** Returns whether a mask or an alpha band hides some pixels, which only no-data can pass on. */
  public boolean isMasked() {
    return masks.stream().anyMatch(mask -> !(mask instanceof NoDataColour));
  }

  @Override
  public Optional<Unit> declaredUnit() {
    return isComplex() ? Optional.of(Unit.INTENSITY) : unitLabel().flatMap(Unit::fromLabel);
  }

  /** Returns whether the file's type has numbers that are rounded when they are read. */
  public boolean isRounded() {
    return stored.isWide();
  }

  /** Returns whether the file holds real integers, whatever their scale. */
  public boolean storesIntegers() {
    return stored.isInteger() && !isComplex();
  }

  @Override
  public boolean holdsIntegers() {
    return storesIntegers() && !conversion.scales();
  }

  /** Returns whether this band says where the others are valid, rather than holding a measure. */
  public boolean isAlpha() {
    return isAlpha(metadata);
  }

  static boolean isAlpha(Metadata metadata) {
    return metadata.get(Role.COLORINTERP).orElse("").equalsIgnoreCase("Alpha");
  }

  /** Returns whether the file holds complex samples, of which this band gives the intensity. */
  public boolean isComplex() {
    return stored.isComplex();
  }
}
