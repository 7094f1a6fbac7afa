package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.averaging.BandNoise;
import org.sparsedespeckle.core.internal.averaging.NeighbourRows;
import org.sparsedespeckle.core.internal.averaging.Remeasurement;
import org.sparsedespeckle.core.internal.averaging.Sharpening;
import org.sparsedespeckle.core.internal.joint.CommonScene;
import org.sparsedespeckle.core.internal.joint.CoregisteredGroup;
import org.sparsedespeckle.core.internal.joint.GroupMember;
import org.sparsedespeckle.core.internal.joint.SuperImage;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.core.internal.transform.PilotTransform;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * Estimates all bands of a coregistered group together. Their {@link SuperImage} is filtered first,
 * then each band's ratio to that, which holds what is the band's own. A {@link Remeasurement} of
 * the ratios and a {@link Sharpening} follow. Thread-safe.
 */
final class Stack {
  /** The mean is coded as if it had this many times its looks, since it is averaged again. */
  private static final double BOLDNESS = 1.15;

  private final CoregisteredGroup group;
  private final Grid grid;
  private final Region image;
  private final List<StackedBand> bands;
  private final List<GroupMember> members;
  private final Step chain;
  private final Remeasurement remeasurement;
  private final Sharpening sharpening;

  Stack(MethodSettings method, CoregisteredGroup group, List<SpeckledBand> all) {
    this.group = group;
    image = all.get(group.lead()).image();
    SpeckleStatistics lead = all.get(group.lead()).model().main();
    grid = lead.grid();
    bands =
        IntStream.range(0, group.members().size())
            .mapToObj(i -> new StackedBand(method, all.get(group.members().get(i)), group, i, grid))
            .toList();
    members = bands.stream().map(StackedBand::member).toList();
    List<BandNoise> noises = bands.stream().map(StackedBand::noise).toList();
    remeasurement = new Remeasurement(noises, grid);
    sharpening = new Sharpening(noises, grid);
    double looks = BOLDNESS * GammaLaw.looksOf(group.variance(), SpeckleStatistics.POWER);
    SpeckleStatistics mean = new SpeckleStatistics(looks, lead.correlation()).averaged(grid);
    // The mean has no windows to fit a transform to.
    Transform transform =
        new PilotTransform(mean.looks(), method.transform() == MethodSettings.TransformKind.LOG);
    Steps steps = new Steps(method, mean, Grid.PIXELS, transform);
    chain =
        Step.chain(
            List.of(
                steps.transformed(),
                steps.sparselyCoded(),
                steps.transformedBack(),
                steps.withFaintDetails(NoiseFloor.NONE)));
  }

  Grid grid() {
    return grid;
  }

  /** Returns how many pixels around a region the ratios are filtered. */
  private int refined() {
    return (Remeasurement.HALO + Sharpening.HALO) * grid.longest();
  }

  /** Returns how many pixels around a region the common scene is needed. */
  private int divided() {
    return refined() + bands.stream().mapToInt(StackedBand::filterHalo).max().orElseThrow();
  }

  /** Returns how many pixels around a region the bands are added up. */
  private int summed() {
    return divided() + (CommonScene.HALO + chain.halo() + SuperImage.HALO + 1) * grid.longest();
  }

  /** Returns how far from a pixel the samples lie that can affect it. */
  int halo() {
    return summed() + bands.stream().mapToInt(StackedBand::readHalo).max().orElseThrow();
  }

  /** Returns a bound on the floats that a run holds at once for a square. */
  long floats(int side) {
    long read = side + 2L * halo();
    long summed = cells(side + 2L * summed());
    long summing = StackedBand.READ_PLANES * read * read + SuperImage.floats(summed);
    long coding =
        3 * summed * summed / 2 + chain.floats().applyAsLong(summed - 2L * SuperImage.HALO);
    long scene = cells(side + 2L * divided()) + 2L * CommonScene.HALO;
    int refined = side + 2 * refined();
    long dividing = bands.stream().mapToLong(band -> band.floats(refined)).max().orElseThrow();
    long held = bands.size() * (2L * refined + remeasurement.rows()) * refined;
    return Math.max(Math.max(summing, coding), 5 * scene * scene / 2 + dividing + held);
  }

  /** Returns the side of a square with as many cells as a square of pixels has. */
  private long cells(long side) {
    return (long) Math.ceil(side / Math.sqrt((double) grid.across() * grid.down()));
  }

  /** Returns each member's log estimate on a region. Targets are NaN. */
  List<Plane> estimate(Region region, Runnable check) {
    CommonScene scene = commonScene(region.grow(divided()).intersect(image), check);
    Region refined = region.grow(refined()).intersect(image);
    List<Plane> logs = remeasured(scene, refined, check);
    sharpening.apply(logs, check);
    logs.replaceAll(plane -> plane.copy(region));
    for (Plane log : logs) {
      for (int y = log.top(); y < log.bottom(); y++) {
        NeighbourRows.restoreGaps(log.row(y));
      }
    }
    return logs;
  }

  /** Returns the log of each band, as the common scene times its remeasured ratio. */
  private List<Plane> remeasured(CommonScene scene, Region region, Runnable check) {
    List<Plane> measured = new ArrayList<>();
    List<Plane> filtered = new ArrayList<>();
    for (StackedBand band : bands) {
      StackedBand.Ratio ratio = band.ratio(scene, region, check);
      measured.add(ratio.measured());
      filtered.add(ratio.filtered());
    }
    remeasurement.apply(measured, filtered, check);
    for (int i = 0; i < bands.size(); i++) {
      check.run();
      bands.get(i).multiply(scene, measured.get(i), filtered.get(i));
    }
    return measured;
  }

  private CommonScene commonScene(Region pixels, Runnable check) {
    Region cells = grid.cells(pixels).grow(CommonScene.HALO).intersect(grid.cells(image));
    SuperImage.Result mean = mean(chain.needs().apply(cells).grow(SuperImage.HALO), check);
    TileContext context =
        new TileContext(mean.intensity(), mean.intensity(), mean.looks(), cells, check);
    return new CommonScene(
        members, grid, chain.run(mean.intensity(), cells, context), mean.contrasts());
  }

  private SuperImage.Result mean(Region cells, Runnable check) {
    Region pixels = grid.pixels(cells).intersect(image);
    SuperImage sum = new SuperImage(grid.cells(pixels));
    for (StackedBand band : bands) {
      check.run();
      sum.add(band.member(), grid.average(band.clutter(pixels)));
    }
    return sum.finish(group, members);
  }
}
