package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.ZoneMap;
import org.sparsedespeckle.core.internal.transform.ImageTransform;

/**
 * Removes the speckle of a model from intensity that has its floor back. Each zone is filtered with
 * its own statistics, as if the others were no-data. Thread-safe.
 */
final class ZonedFilter {
  private final SpeckleModel model;
  private final List<SingleZoneFilter> filters;

  ZonedFilter(MethodSettings method, SpeckleModel model, List<ImageTransform.Fit> fits) {
    this.model = model;
    filters =
        IntStream.range(0, model.zoneSpeckle().size())
            .mapToObj(
                i ->
                    new SingleZoneFilter(
                        method, model, model.zoneSpeckle().get(i), () -> fits.get(i)))
            .toList();
  }

  /** Returns how far from a pixel the samples lie that can affect it. */
  int halo() {
    return filters.stream().mapToInt(SingleZoneFilter::halo).max().orElseThrow() + model.zoneHalo();
  }

  /** Returns a bound on the floats that a run holds at once for a square, besides its input. */
  long floats(int side) {
    long outer = side + 2L * halo();
    long most = filters.stream().mapToLong(filter -> filter.floats(side)).max().orElseThrow();
    return filters.size() == 1 ? most : most + outer * outer + (long) side * side;
  }

  /**
   * Returns the filtered intensity of a region, with NaN for no-data and targets.
   *
   * @param intensity covers the image within {@link #halo} of the region
   */
  Plane filter(Plane intensity, Region region, Runnable check) {
    if (filters.size() == 1) {
      return filters.get(0).filter(intensity, region, check);
    }
    ZoneMap zones =
        model.zones(
            intensity, region.grow(halo() - model.zoneHalo()).intersect(intensity.region()));
    Plane result = new Plane(new Region(0, 0, 0, 0)).copy(region);
    for (int zone = 0; zone < filters.size(); zone++) {
      Region part = zones.bounds(zone, region);
      if (part.size() > 0) {
        SingleZoneFilter filter = filters.get(zone);
        result.overlay(filter.filter(zones.only(zone, intensity, filter.needs(part)), part, check));
      }
    }
    return result;
  }
}
