package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.aggregation.MeanRestorer;
import org.sparsedespeckle.core.internal.joint.CoregisteredGroup;
import org.sparsedespeckle.core.internal.joint.EdgeSignature;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Filters the bands of a group that gain from it: each one's estimate from the {@link Stack} gets
 * its own local mean. Thread-safe.
 */
public final class JointPipeline implements Pipeline {
  private final CoregisteredGroup group;
  private final List<SpeckledBand> bands;
  private final Stack stack;

  /** Takes all the bands that the group was found among. */
  public JointPipeline(Settings settings, CoregisteredGroup group, List<SpeckledBand> bands) {
    this.group = group;
    this.bands = bands;
    stack = new Stack(MethodSettings.of(settings), group, bands);
  }

  /**
   * Returns the coregistered groups among some bands of one size.
   *
   * @param looksGiven whether the user gave the looks of the band in a place
   * @param check runs between reads, and cancels by throwing
   */
  public static List<CoregisteredGroup> groups(
      List<SpeckledBand> bands, IntPredicate looksGiven, Runnable check) {
    return bands.size() < 2
        ? List.of()
        : CoregisteredGroup.of(signatures(bands, check), looksGiven);
  }

  /** Compares the bands in the windows of the one that has the most data there. */
  private static List<EdgeSignature> signatures(List<SpeckledBand> bands, Runnable check) {
    SpeckledBand fullest = bands.get(0);
    for (SpeckledBand band : bands) {
      fullest = band.sampled() > fullest.sampled() ? band : fullest;
    }
    Grid grid = fullest.model().main().grid();
    List<EdgeSignature> signatures = new ArrayList<>();
    for (SpeckledBand band : bands) {
      List<Plane> windows = new ArrayList<>();
      for (Region window : fullest.windows()) {
        check.run();
        windows.add(band.read(window, 0).intensity());
      }
      signatures.add(new EdgeSignature(windows, band.model().main(), grid));
    }
    return signatures;
  }

  private int margin() {
    return MeanRestorer.HALO * stack.grid().longest() + stack.grid().longest() - 1;
  }

  @Override
  public int halo() {
    return margin() + stack.halo();
  }

  @Override
  public long workingMemory(int side) {
    int wide = side + 2 * margin();
    return Float.BYTES * ((long) side * side + (long) wide * wide + stack.floats(wide));
  }

  @Override
  public float[][] filter(Region region, Runnable check) {
    List<float[]> results = new ArrayList<>();
    List<Plane> logs = List.of();
    for (int member : group.gainers()) {
      SpeckledBand band = bands.get(group.members().get(member));
      SpeckledBand.Tile tile = band.read(region, margin());
      if (tile.intensity().hasValue(region)) {
        logs = logs.isEmpty() ? stack.estimate(tile.intensity().region(), check) : logs;
        Plane estimate = logs.get(member);
        for (int y = estimate.top(); y < estimate.bottom(); y++) {
          FastMath.exp(estimate.row(y));
        }
        band.write(tile, MeanRestorer.restore(tile.intensity(), estimate, region, stack.grid()));
      }
      results.add(tile.samples());
      check.run();
    }
    return results.toArray(float[][]::new);
  }
}
