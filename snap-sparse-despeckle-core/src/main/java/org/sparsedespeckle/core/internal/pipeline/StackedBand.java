package org.sparsedespeckle.core.internal.pipeline;

import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.averaging.BandNoise;
import org.sparsedespeckle.core.internal.averaging.NeighbourRows;
import org.sparsedespeckle.core.internal.details.PointTargets;
import org.sparsedespeckle.core.internal.joint.CommonScene;
import org.sparsedespeckle.core.internal.joint.CoregisteredGroup;
import org.sparsedespeckle.core.internal.joint.GroupMember;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/**
 * What a {@link Stack} does with one band at a time. The band is read anew for each job, so that a
 * long series need not be held with its wide margins. Thread-safe.
 */
final class StackedBand {
  /** The planes that are held at once while a band is read and compared with the others. */
  static final int READ_PLANES = 5;

  /** A band over the common scene, as it was measured and as it is filtered. */
  record Ratio(Plane measured, Plane filtered) {}

  private final SpeckledBand band;
  private final GroupMember member;
  private final BandNoise noise;
  private final ZonedFilter zonedFilter;
  private final Optional<PointTargets> targets;

  /** The grids of the band's own speckle, and of the group. */
  private final Grid own;

  private final Grid grid;

  /** Prepares the band that has a place among a group's members. */
  StackedBand(
      MethodSettings method, SpeckledBand band, CoregisteredGroup group, int place, Grid grid) {
    this.band = band;
    this.grid = grid;
    SpeckleModel model = band.model().withLooksTimes(1 / group.excess());
    SpeckleStatistics speckle = model.main();
    own = speckle.grid();
    member = GroupMember.of(group.votes().get(place), speckle, grid);
    noise = BandNoise.of(member.weight(), speckle, grid);
    // A ratio has no floor at one level.
    zonedFilter = band.zonedFilter(method, model.withoutFloor());
    targets = Optional.of(new PointTargets(speckle, own)).filter(any -> method.keepsTargets());
  }

  GroupMember member() {
    return member;
  }

  BandNoise noise() {
    return noise;
  }

  /** Returns how many pixels around a region {@link #ratio} needs the common scene. */
  int filterHalo() {
    return zonedFilter.halo();
  }

  /** Returns how many pixels around a region {@link #clutter} reads. */
  int readHalo() {
    return targetHalo() + band.halo();
  }

  private int targetHalo() {
    return (PointTargets.HALO + 2) * own.longest();
  }

  private int sceneHalo() {
    return (CommonScene.BAND_HALO + 1) * grid.longest();
  }

  /** Returns a bound on the floats that {@link #ratio} holds at once for a square. */
  long floats(int side) {
    long read = side + 2L * (filterHalo() + sceneHalo() + readHalo());
    long divided = side + 2L * filterHalo();
    return Math.max(READ_PLANES * read * read, divided * divided + zonedFilter.floats(side));
  }

  /** Returns the intensity on a region of the image, without its point targets. */
  Plane clutter(Region region) {
    return clutter(band.read(region, targetHalo()).intensity(), region);
  }

  private Plane clutter(Plane intensity, Region region) {
    if (targets.isEmpty()) {
      return intensity.copy(region);
    }
    Region cells = own.cells(region);
    Region pixels = own.pixels(cells).intersect(band.image());
    LooksMap looks = LooksMap.even(cells.grow(1).intersect(own.cells(band.image())));
    Plane clutter = targets.get().without(intensity, own.average(intensity), pixels, looks);
    return pixels.equals(region) ? clutter : clutter.copy(region);
  }

  /**
   * Turns the log of a remeasured ratio into that of the band. Gaps stay {@link
   * NeighbourRows#MISSING}.
   *
   * @param filtered the log of the ratio before it was remeasured
   */
  void multiply(CommonScene scene, Plane ratio, Plane filtered) {
    Region region = ratio.region();
    Plane common =
        scene.of(member, clutter(region.grow(sceneHalo()).intersect(band.image())), region);
    for (int y = ratio.top(); y < ratio.bottom(); y++) {
      multiply(ratio.row(y), filtered.row(y), common.row(y), band.model().floor());
    }
  }

  private static void multiply(float[] ratios, float[] filtered, float[] common, NoiseFloor floor) {
    for (int i = 0; i < ratios.length; i++) {
      if (ratios[i] < NeighbourRows.MISSING) {
        ratios[i] += common[i];
        if (floor.isPresent()) {
          float least = floor.spared(FastMath.exp(filtered[i] + common[i]));
          ratios[i] = Math.max(ratios[i], FastMath.log(least));
        }
      }
    }
  }

  /** Returns the ratio on a region. The filtered one is NaN for no-data and targets. */
  Ratio ratio(CommonScene scene, Region region, Runnable check) {
    Plane ratio = divide(scene, region.grow(filterHalo()).intersect(band.image()));
    return new Ratio(
        ratio.copy(region),
        ratio.hasValue(region) ? zonedFilter.filter(ratio, region, check) : ratio.copy(region));
  }

  private Plane divide(CommonScene scene, Region region) {
    Region compared = region.grow(sceneHalo()).intersect(band.image());
    Plane intensity = band.read(compared, targetHalo()).intensity();
    Plane common = scene.of(member, clutter(intensity, compared), region);
    Plane ratio = intensity.copy(region);
    for (int y = ratio.top(); y < ratio.bottom(); y++) {
      FastMath.exp(common.row(y));
      Rows.divide(ratio.row(y), common.row(y));
    }
    return ratio;
  }
}
