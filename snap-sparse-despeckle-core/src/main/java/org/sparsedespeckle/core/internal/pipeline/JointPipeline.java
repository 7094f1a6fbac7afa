package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.joint.Family;
import org.sparsedespeckle.core.internal.joint.Fingerprint;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Fitted;

/**
 * Filters a band with the help of others. The band is divided by their {@link Guide}, which leaves
 * its speckle on nearly flat ground and whatever is its own; that is filtered and multiplied back.
 * Thread-safe.
 */
public final class JointPipeline implements Pipeline {
  private final SpeckledBand band;
  private final Guide guide;
  private final Cleaner cleaner;
  private final int margin;

  /** The guides of the stack, each of which keeps a region for every thread. */
  private final int guides;

  private JointPipeline(SpeckledBand band, Guide guide, Cleaner cleaner, int margin, int guides) {
    this.band = band;
    this.guide = guide;
    this.cleaner = cleaner;
    this.margin = margin;
    this.guides = guides;
  }

  /**
   * Returns a pipeline for each band of a stack of one size, or nothing for a band that has too
   * little to gain from the others.
   *
   * @param check runs between reads, and cancels by throwing
   */
  public static List<Optional<Pipeline>> of(
      Settings settings, List<SpeckledBand> stack, Runnable check) {
    List<Optional<Pipeline>> pipelines = new ArrayList<>();
    stack.forEach(band -> pipelines.add(Optional.empty()));
    if (stack.size() < 2) {
      return pipelines;
    }
    Recipe recipe = Recipe.of(settings);
    List<Family> families = Family.of(fingerprints(stack, check));
    for (Family family : families) {
      Guide guide = new Guide(recipe, family, stack);
      List<Cleaner> cleaners =
          family.members().stream()
              .map(stack::get)
              .map(
                  band ->
                      new Cleaner(
                          recipe.forRatios(),
                          band.model().mixed(Fitted.RATIO_LOOKS / family.excess()),
                          List::of))
              .toList();
      // One margin for all, so that they ask the guide for the same region.
      int margin = cleaners.stream().mapToInt(Cleaner::reach).max().orElseThrow();
      for (int i = 0; i < cleaners.size(); i++) {
        int place = family.members().get(i);
        if (family.votes().get(i).gains()) {
          pipelines.set(
              place,
              Optional.of(
                  new JointPipeline(
                      stack.get(place), guide, cleaners.get(i), margin, families.size())));
        }
      }
    }
    return pipelines;
  }

  /** Compares the bands in the windows of the one that has the most data there. */
  private static List<Fingerprint> fingerprints(List<SpeckledBand> stack, Runnable check) {
    SpeckledBand fullest = stack.get(0);
    for (SpeckledBand band : stack) {
      fullest = band.sampled() > fullest.sampled() ? band : fullest;
    }
    Grid grid = fullest.model().main().grid();
    List<Fingerprint> fingerprints = new ArrayList<>();
    for (SpeckledBand band : stack) {
      List<Plane> windows = new ArrayList<>();
      for (Region window : fullest.windows()) {
        check.run();
        windows.add(band.read(window, 0).intensity());
      }
      fingerprints.add(new Fingerprint(windows, band.model().main(), grid));
    }
    return fingerprints;
  }

  @Override
  public int reach() {
    return margin + guide.reach();
  }

  @Override
  public long workingMemory(int side) {
    int guided = side + 2 * margin;
    long outer = (guided + 2L * band.reach()) * (guided + 2L * band.reach());
    long own = 4 * outer + Math.max(2 * outer, cleaner.floats(side));
    return Float.BYTES
        * ((long) side * side + (guides - 1) * outer + Math.max(outer + guide.floats(guided), own));
  }

  @Override
  public float[] filter(Region region, Runnable check) {
    SpeckledBand.Tile tile = band.read(region, margin);
    if (!tile.intensity().hasValue(region)) {
      return tile.samples();
    }
    Plane common = guide.on(tile.intensity().region(), check);
    return band.write(tile, cleaner.cleanOver(tile.intensity(), common, region, check));
  }
}
