package org.sparsedespeckle.formats.band;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Metadata.Role;

/** One band of an open image: its physical values, and what the file says of them. Immutable. */
public final class Band implements SampleSource {
  private static final int SEARCH_SIDE = 256;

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

  /** Returns the real or the imaginary parts of a complex band, as a real band. */
  public Band part(boolean imaginary) {
    return new Band(new ComplexPart(stored, imaginary), metadata, masks, frame);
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

  /** Returns the unrounded values of a real band, in a region of the file itself. */
  public double[] readExactly(Region inFile) {
    double[] values = numbers(inFile);
    if (conversion.scales()) {
      Arrays.setAll(values, i -> conversion.exact(values[i]));
    }
    return values;
  }

  private double[] numbers(Region inFile) {
    double[] numbers = stored.numbers(inFile, conversion);
    masks.forEach(mask -> mask.fill(inFile, numbers, Double.NaN));
    return numbers;
  }

  /** Reads the file until a valid stored number passes a test. */
  private boolean anyNumber(DoublePredicate test) {
    Region all = new Region(0, 0, stored.width(), stored.height());
    for (int y = 0; y < all.height(); y += SEARCH_SIDE) {
      for (int x = 0; x < all.width(); x += SEARCH_SIDE) {
        for (double number : numbers(new Region(x, y, SEARCH_SIDE, SEARCH_SIDE).intersect(all))) {
          if (!Double.isNaN(number) && test.test(number)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns whether the values are real, and float32 may change them or their no-data. */
  private boolean isFragile() {
    return !isComplex() && (stored.isWide() || conversion.scales());
  }

  /** Returns whether a copy in float32 would lose something. This may read the whole band. */
  public boolean needsDoubles() {
    return isFragile() && anyNumber(this::isLostInFloat);
  }

  /**
   * Hundredths in 16 bits are exact in no binary type, and do not call for a file of twice the
   * size. So a narrow type counts as kept while its numbers can be worked out again.
   */
  private boolean isLostInFloat(double number) {
    double value = conversion.exact(number);
    double step = stored.isInteger() ? 0.01 : Math.ulp((float) number);
    return Math.abs((float) value - value)
        > (stored.isWide() ? 0 : step * Math.abs(scale().orElse(1)));
  }

  /** Returns whether an output's no-data would hide a valid value. This may read the whole band. */
  public boolean collidesWith(NoDataRange noData) {
    return isFragile()
        && !Double.isNaN(noData.value())
        && anyNumber(number -> noData.matches(conversion.exact(number)));
  }

  /** Returns whether some integers are too long even for float64. This may read the whole band. */
  public boolean isRounded() {
    return stored.isLong() && !isComplex() && anyNumber(number -> Math.abs(number) >= 0x1p53);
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
