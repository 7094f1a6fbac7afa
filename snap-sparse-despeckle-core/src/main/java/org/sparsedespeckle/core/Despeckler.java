package org.sparsedespeckle.core;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.internal.pipeline.Pipeline;

/**
 * The filter for one band.
 *
 * <pre>{@code
 * Despeckler filter = Despeckler.prepare(SampleSource.of(pixels, 640, 480), Settings.defaults());
 * float[] clean = filter.filter(new Region(0, 0, 640, 480));
 * }</pre>
 *
 * <p>Instances are thread-safe. A pixel's value does not depend on the region that it is asked for
 * in, on the order of the calls or on the number of threads.
 */
public final class Despeckler {
  /** A side for square tiles that keeps the work on overlap small. */
  public static int tileSize() {
    return 1024;
  }

  private static final int LONGEST_SIDE = 100_000_000;

  private final SampleSource source;
  private final Pipeline pipeline;
  private final Estimate estimate;
  private final Preparation preparation;

  Despeckler(SampleSource source, Pipeline pipeline, Estimate estimate, Preparation preparation) {
    this.source = source;
    this.pipeline = pipeline;
    this.estimate = estimate;
    this.preparation = preparation;
  }

  /** Prepares the filter without reporting progress. */
  public static Despeckler prepare(SampleSource source, Settings settings) {
    return prepare(source, settings, done -> {});
  }

  /**
   * Measures unit and speckle in a fixed, bounded sample of windows.
   *
   * @param progress told the share done, from 0 to 1, between reads; it cancels by throwing
   * @throws BadInputException if the settings conflict, the image has no usable size, or its
   *     samples are a standardised amplitude or intensity
   */
  public static Despeckler prepare(
      SampleSource source, Settings settings, DoubleConsumer progress) {
    return prepare(List.of(source), settings, progress).get(0);
  }

  /**
   * Prepares a filter for each of several bands. With {@link Parameter#JOINT} they are filtered
   * together and must have one size; ask for a region of every band before the next region, since
   * they then share most of the work.
   *
   * @param progress told the share done, from 0 to 1, between reads; it cancels by throwing
   * @throws BadInputException if the settings conflict or the bands have no usable size
   */
  public static List<Despeckler> prepare(
      List<? extends SampleSource> bands, Settings settings, DoubleConsumer progress) {
    settings.validate();
    bands.forEach(Despeckler::checkSize);
    if (Preparation.isJoint(settings)) {
      bands.forEach(band -> checkSameSize(bands.get(0), band, ", or leave out joint"));
    }
    return Preparation.ofBands(bands, settings, progress).filters(bands);
  }

  /**
   * Prepares a filter for each element of a polarimetric matrix, such as C2, C3 or T3. Ask for a
   * region of every element before the next region, since they share one run.
   *
   * <p>The result is positive definite, and does not depend on the matrix's basis. A pixel comes
   * back as it is if any element is NaN, or if all are equal.
   *
   * @param elements the 4, 9 or 16 real numbers of the upper triangle, row by row, as SNAP orders
   *     them: C11, C12_real, C12_imag and so on
   * @param progress told the share done, from 0 to 1, between reads; it cancels by throwing
   * @throws BadInputException if the settings conflict, or the elements make no matrix
   */
  public static List<Despeckler> prepareMatrix(
      List<? extends SampleSource> elements, Settings settings, DoubleConsumer progress) {
    settings.validate();
    if (!List.of(4, 9, 16).contains(elements.size())) {
      throw new BadInputException(
          elements.size() + " bands make no polarimetric matrix: give its 4, 9 or 16 elements.");
    } else if (settings.get(Parameter.UNIT).flatMap(Unit::fromLabel).orElse(Unit.INTENSITY)
        != Unit.INTENSITY) {
      throw new BadInputException("A polarimetric matrix is in linear power: leave out the unit.");
    }
    elements.forEach(Despeckler::checkSize);
    elements.forEach(element -> checkSameSize(elements.get(0), element, ""));
    return Preparation.ofMatrix(elements, settings, progress).filters(elements);
  }

  /**
   * Returns the settings and measurements of the filters that one call prepared, in a few
   * kilobytes. They are for other processes of this version to {@link #restore}, and not for
   * keeping.
   */
  public static byte[] save(List<Despeckler> filters) {
    return RecordBytes.write(filters.get(0).preparation);
  }

  /**
   * Returns the filters that were saved, for the same bands. No sample is read.
   *
   * @throws BadInputException if the bytes are damaged, of another version, or for other bands
   */
  public static List<Despeckler> restore(List<? extends SampleSource> bands, byte[] saved) {
    return RecordBytes.read(Preparation.class, saved)
        .filter(found -> found.images().equals(Preparation.imagesOf(bands)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "The saved measurement is not of these bands, or not of this version: install"
                        + " one version everywhere, and measure again."))
        .filters(bands);
  }

  private static void checkSameSize(SampleSource first, SampleSource other, String remedy) {
    if (first.width() != other.width() || first.height() != other.height()) {
      throw new BadInputException(
          "Bands of "
              + (first.width() + " x " + first.height())
              + (" and " + other.width() + " x " + other.height())
              + " pixels cannot be filtered together: resample them to one grid"
              + remedy
              + ".");
    }
  }

  private static void checkSize(SampleSource source) {
    if (Math.min(source.width(), source.height()) < 1
        || Math.max(source.width(), source.height()) > LONGEST_SIDE) {
      throw new BadInputException(
          "An image of "
              + source.width()
              + " x "
              + source.height()
              + " pixels cannot be filtered: each side must be from 1 to "
              + LONGEST_SIDE
              + ". Take a subset.");
    }
  }

  public Estimate estimate() {
    return estimate;
  }

  /** Returns how many pixels beyond a region {@link #filter} may read. */
  public int overlap() {
    return pipeline.reach();
  }

  /** Returns an upper bound on the heap, in bytes, that one call for a square tile needs. */
  public long workingMemory(int tileSize) {
    return pipeline.workingMemory(tileSize);
  }

  /**
   * Returns the filtered samples of a region, row by row, in the input's unit.
   *
   * <p>NaN stays NaN. Infinities and undeclared fill come back as they are. None of them affects
   * another pixel. All other amplitudes and intensities are finite and positive.
   */
  public float[] filter(Region region) {
    return filter(region, () -> {});
  }

  /**
   * Filters a region like {@link #filter(Region)}, and can be cancelled.
   *
   * @param check called many times a second on the caller's thread; it cancels by throwing
   */
  public float[] filter(Region region, Runnable check) {
    Region image = new Region(0, 0, source.width(), source.height());
    if (!region.intersect(image).equals(region)) {
      throw new IllegalArgumentException(region + " does not lie in the image, " + image + ".");
    }
    return estimate.hasSpeckle() ? pipeline.filter(region, check) : source.read(region);
  }
}
