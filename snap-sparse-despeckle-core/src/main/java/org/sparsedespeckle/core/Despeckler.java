package org.sparsedespeckle.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.core.internal.preparation.Preparation;
import org.sparsedespeckle.core.internal.preparation.SavedFilters;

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

  private final Preparation preparation;
  private final int place;
  private final Estimate estimate;
  private final SharedRegions group;

  /** How many bands of other groups stay with a thread that asks for all. */
  private final int keptBeside;

  private Despeckler(
      Preparation preparation, int place, Estimate estimate, SharedRegions group, int keptBeside) {
    this.preparation = preparation;
    this.place = place;
    this.estimate = estimate;
    this.group = group;
    this.keptBeside = keptBeside;
  }

  private static List<Despeckler> filters(
      Preparation preparation, List<? extends SampleSource> bands) {
    List<BandEstimate> estimates = preparation.estimates(bands);
    List<SharedRegions> groups =
        preparation.groups(bands).stream().map(SharedRegions::new).toList();
    int kept = groups.stream().mapToInt(SharedRegions::keptBands).sum();
    Despeckler[] filters = new Despeckler[bands.size()];
    for (SharedRegions group : groups) {
      for (int place : group.outputs()) {
        filters[place] =
            new Despeckler(
                preparation,
                place,
                new Estimate(estimates.get(place)),
                group,
                kept - group.keptBands());
      }
    }
    return List.of(filters);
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
    return filters(Preparation.ofBands(bands, settings, progress), bands);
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
    return filters(Preparation.ofMatrix(elements, settings, progress), elements);
  }

  /**
   * Returns the settings and measurements of some filters, in a few kilobytes for each. All the
   * filters that one call prepared are saved together, and the calls in the order of the list.
   *
   * @throws BadInputException if the filters of one call do not stand side by side
   */
  public static byte[] save(List<Despeckler> filters) {
    List<Preparation> calls = new ArrayList<>();
    Set<Preparation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Despeckler filter : filters) {
      if (seen.add(filter.preparation)) {
        calls.add(filter.preparation);
      } else if (!calls.get(calls.size() - 1).equals(filter.preparation)) {
        throw new BadInputException(
            "The filters of several calls are mixed: list them call by call.");
      }
    }
    return SavedFilters.write(calls);
  }

  /**
   * Returns the filters that this version or an earlier one saved, for the same bands. No sample is
   * read. What was measured stays, but the method is this version's.
   *
   * @throws BadInputException if the bytes are damaged, of a later version, or for other bands
   */
  public static List<Despeckler> restore(List<? extends SampleSource> bands, byte[] saved) {
    List<Region> images = Preparation.imagesOf(bands);
    List<Preparation> calls =
        SavedFilters.read(saved)
            .filter(
                all -> all.stream().flatMap(call -> call.images().stream()).toList().equals(images))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The saved filters are damaged, or not of these bands: measure again."));
    List<Despeckler> filters = new ArrayList<>();
    for (Preparation call : calls) {
      filters.addAll(
          filters(call, bands.subList(filters.size(), filters.size() + call.images().size())));
    }
    return List.copyOf(filters);
  }

  public Estimate estimate() {
    return estimate;
  }

  /** Returns how many pixels beyond a region {@link #filter} may read. */
  public int overlap() {
    return group.pipeline().halo();
  }

  /** Returns an upper bound on the heap, in bytes, that one call for a square tile needs. */
  public long workingMemory(int tileSize) {
    return group.pipeline().workingMemory(tileSize)
        + (long) Float.BYTES * keptBeside * tileSize * tileSize;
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
    Region image = preparation.images().get(place);
    if (!region.intersect(image).equals(region)) {
      throw new IllegalArgumentException(region + " does not lie in the image, " + image + ".");
    }
    return group.filter(place, region, check);
  }
}
