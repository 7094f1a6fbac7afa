package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.aggregation.MeanRestorer;
import org.sparsedespeckle.core.internal.joint.CoregisteredGroup;
import org.sparsedespeckle.core.internal.joint.EdgeSignature;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Filters a band with the help of others: its {@link Stack}'s estimate gets its own local mean.
 * Thread-safe.
 */
public final class JointPipeline implements Pipeline {
  private final SpeckledBand band;
  private final Stack stack;
  private final int member;

  /** All families of the bands, each of which keeps a region for every thread. */
  private final List<Stack> stacks;

  private JointPipeline(SpeckledBand band, Stack stack, int member, List<Stack> stacks) {
    this.band = band;
    this.stack = stack;
    this.member = member;
    this.stacks = stacks;
  }

  /**
   * Returns the families among some bands of one size.
   *
   * @param check runs between reads, and cancels by throwing
   */
  public static List<CoregisteredGroup> families(List<SpeckledBand> bands, Runnable check) {
    return bands.size() < 2 ? List.of() : CoregisteredGroup.of(fingerprints(bands, check));
  }

  /** Returns a pipeline for each band, or nothing for one that has too little to gain. */
  public static List<Optional<Pipeline>> of(
      Settings settings, List<SpeckledBand> bands, List<CoregisteredGroup> families) {
    List<Optional<Pipeline>> pipelines = new ArrayList<>();
    bands.forEach(band -> pipelines.add(Optional.empty()));
    MethodSettings recipe = MethodSettings.of(settings);
    List<Stack> stacks = families.stream().map(family -> new Stack(recipe, family, bands)).toList();
    for (int i = 0; i < families.size(); i++) {
      CoregisteredGroup family = families.get(i);
      for (int member = 0; member < family.members().size(); member++) {
        int place = family.members().get(member);
        if (family.gains(member)) {
          pipelines.set(
              place,
              Optional.of(new JointPipeline(bands.get(place), stacks.get(i), member, stacks)));
        }
      }
    }
    return pipelines;
  }

  /** Compares the bands in the windows of the one that has the most data there. */
  private static List<EdgeSignature> fingerprints(List<SpeckledBand> bands, Runnable check) {
    SpeckledBand fullest = bands.get(0);
    for (SpeckledBand band : bands) {
      fullest = band.sampled() > fullest.sampled() ? band : fullest;
    }
    Grid grid = fullest.model().main().grid();
    List<EdgeSignature> fingerprints = new ArrayList<>();
    for (SpeckledBand band : bands) {
      List<Plane> windows = new ArrayList<>();
      for (Region window : fullest.windows()) {
        check.run();
        windows.add(band.read(window, 0).intensity());
      }
      fingerprints.add(new EdgeSignature(windows, band.model().main(), grid));
    }
    return fingerprints;
  }

  private int margin() {
    return MeanRestorer.REACH * stack.grid().longest() + stack.grid().longest() - 1;
  }

  @Override
  public int reach() {
    return margin() + stack.reach();
  }

  @Override
  public long workingMemory(int side) {
    int wide = side + 2 * margin();
    long kept = stacks.stream().mapToLong(one -> one.kept(wide)).sum() - stack.kept(wide);
    return Float.BYTES * ((long) side * side + (long) wide * wide + kept + stack.floats(wide));
  }

  @Override
  public float[] filter(Region region, Runnable check) {
    SpeckledBand.Tile tile = band.read(region, margin());
    if (!tile.intensity().hasValue(region)) {
      return tile.samples();
    }
    Region wide = tile.intensity().region();
    Plane estimate = stack.estimate(member, wide, check).copy(wide);
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      FastMath.exp(estimate.row(y));
    }
    return band.write(tile, MeanRestorer.restore(tile.intensity(), estimate, region, stack.grid()));
  }
}
