package org.sparsedespeckle.core;

import java.util.Optional;

/**
 * One band of an image, read a rectangle at a time.
 *
 * <p>Samples are physical values: scale and offset are applied, and no-data is NaN. A complex band
 * gives its intensity. The filter calls {@link #read} from every thread that calls the filter.
 */
public interface SampleSource {
  int width();

  int height();

  /** Returns a new row-major array of the samples in a region that lies inside the image. */
  float[] read(Region region);

  /** Returns the unit that the file or product states for this band. */
  default Optional<Unit> declaredUnit() {
    return Optional.empty();
  }

  /** Returns whether the samples are unscaled integers, which suggests amplitude. */
  default boolean holdsIntegers() {
    return false;
  }

  /** Returns a source that reads from a row-major array, without copying it first. */
  static SampleSource of(float[] samples, int width, int height) {
    if (width < 1 || height < 1 || samples.length != (long) width * height) {
      throw new BadInputException(
          samples.length + " samples do not fill " + width + " x " + height + ": check the size.");
    }
    return new SampleSource() {
      @Override
      public int width() {
        return width;
      }

      @Override
      public int height() {
        return height;
      }

      @Override
      public float[] read(Region region) {
        float[] part = new float[region.size()];
        for (int row = 0; row < region.height(); row++) {
          int from = (region.y() + row) * width + region.x();
          System.arraycopy(samples, from, part, row * region.width(), region.width());
        }
        return part;
      }
    };
  }
}
