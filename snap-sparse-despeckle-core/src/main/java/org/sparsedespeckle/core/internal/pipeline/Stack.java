package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.joint.Family;
import org.sparsedespeckle.core.internal.joint.Likeness;
import org.sparsedespeckle.core.internal.joint.Mix;
import org.sparsedespeckle.core.internal.joint.SharedWeights;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.Regime;
import org.sparsedespeckle.core.internal.transform.PilotTransform;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * Estimates all bands of a family together. Each is filtered alone, the results are averaged with
 * {@link SharedWeights}, and all get what the coder still finds in their {@link Mix}. Thread-safe.
 *
 * <p>It keeps the last region of each thread, so that all bands of a tile share one run.
 */
final class Stack {
  /** The share of what is found in the mix that a band takes. The rest is as often noise. */
  private static final float TAKEN = 0.8f;

  /** The mix is coded as if it had this many times its looks, since only a share is taken. */
  private static final double BOLDNESS = 1.25;

  /** A change of the log that goes against the nearby samples is halved at this size. */
  private static final float SLIGHT = 0.12f;

  /** So is any change at this size, under which it is the grain that the coder leaves. */
  private static final float FAINT = 0.035f;

  private static final Blur NEAR = Blur.gaussian(1);

  private final Family family;
  private final List<SpeckledBand> members;
  private final List<Cleaner> cleaners;
  private final Grid grid;
  private final SharedWeights weights;
  private final Step flow;
  private final Map<Thread, List<Plane>> recent = new WeakHashMap<>();

  Stack(Recipe recipe, Family family, List<SpeckledBand> bands) {
    this.family = family;
    members = family.members().stream().map(bands::get).toList();
    cleaners = members.stream().map(band -> band.cleaner(recipe, 1 / family.excess())).toList();
    Regime lead = bands.get(family.lead()).model().main();
    grid = lead.grid();
    weights = new SharedWeights(family, grid);
    double looks = BOLDNESS * GammaLaw.looksOf(family.variance(), Regime.POWER);
    Regime mixed = new Regime(looks, lead.correlation()).averaged(grid);
    // The mix has no windows to fit a transform to.
    Transform transform =
        new PilotTransform(mixed.looks(), recipe.transform() == Recipe.TransformKind.LOG);
    Steps steps = new Steps(recipe, mixed, Grid.PIXELS, transform);
    flow =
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

  private int mixMargin() {
    return 1 + flow.reach() + Math.max(Mix.REACH - Transform.PILOT.reach(), 0);
  }

  /** Returns how many pixels around a region the bands are filtered alone. */
  private int aloneReach() {
    return (mixMargin() + SharedWeights.reach() + 1) * grid.longest();
  }

  /** Returns how far from a pixel the samples lie that can affect it. */
  int reach() {
    int most = 0;
    for (int i = 0; i < members.size(); i++) {
      most = Math.max(most, cleaners.get(i).reach() + members.get(i).reach());
    }
    return aloneReach() + most;
  }

  /** Returns a bound on the floats that stay with a thread after a run on a square. */
  long kept(int side) {
    return (long) members.size() * side * side;
  }

  /** Returns a bound on the floats that a run holds at once for a square. */
  long floats(int side) {
    int alone = side + 2 * aloneReach();
    long outer = (side + 2L * reach()) * (side + 2L * reach());
    long cleaning = cleaners.stream().mapToLong(one -> one.floats(alone)).max().orElseThrow();
    long mixing = (Mix.PLANES + 2L) * alone * alone + flow.floats().applyAsLong(alone);
    return members.size() * (3L * alone / 2 + weights.floatsPerColumn()) * alone
        + Math.max(Math.max(5 * outer, outer + cleaning), mixing);
  }

  /** Returns a member's log estimate on a region, which must not be changed. Targets are NaN. */
  Plane estimate(int member, Region region, Runnable check) {
    synchronized (recent) {
      for (List<Plane> kept : recent.values()) {
        if (kept.get(member).region().equals(region)) {
          return kept.get(member);
        }
      }
      recent.remove(Thread.currentThread());
    }
    List<Plane> logs = estimate(region, check);
    synchronized (recent) {
      recent.put(Thread.currentThread(), logs);
    }
    return logs.get(member);
  }

  private List<Plane> estimate(Region region, Runnable check) {
    Region image = members.get(0).image();
    Region mixed = grid.cells(region).grow(mixMargin());
    Region alone = grid.pixels(mixed.grow(SharedWeights.reach())).intersect(image);
    List<Plane> logs = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Plane intensity = members.get(i).read(alone, cleaners.get(i).reach()).intensity();
      Plane estimate =
          intensity.hasValue(alone)
              ? cleaners.get(i).clean(intensity, alone, check)
              : intensity.copy(alone);
      for (int y = estimate.top(); y < estimate.bottom(); y++) {
        FastMath.log(estimate.row(y));
      }
      logs.add(estimate);
    }
    Likeness likeness = new Likeness(family, grid, logs);
    weights.average(logs, likeness, check);
    Region pixels = grid.pixels(mixed).intersect(image);
    Mix mix = new Mix(family, pixels);
    for (int i = 0; i < members.size(); i++) {
      check.run();
      mix.add(family.votes().get(i), members.get(i).read(pixels, 0).intensity(), logs.get(i));
    }
    Plane found = find(mix.finish(grid), grid.cells(region).grow(1), check);
    logs.replaceAll(plane -> plane.copy(region));
    float[] line = new float[region.width()];
    float[] taken = new float[region.width()];
    for (int y = region.y(); y < region.y() + region.height(); y++) {
      grid.interpolate(found, region.x(), y, line);
      for (int i = 0; i < logs.size(); i++) {
        likeness.read(i, region.x(), y, taken);
        Rows.multiply(taken, line);
        Rows.add(logs.get(i).row(y), TAKEN, taken);
      }
    }
    return logs;
  }

  /** Returns the log of the coded mix over what was expected of it, as far as it is trusted. */
  private Plane find(Mix.Result mix, Region cells, Runnable check) {
    Region all = mix.intensity().region();
    Workpiece work =
        new Workpiece(mix.intensity(), mix.intensity(), LooksMap.of(mix.looks()), cells, check);
    Plane found = flow.run(mix.intensity(), cells, work).copy(cells);
    Plane ratios = mix.intensity().copy(cells.grow(NEAR.reach()).intersect(all));
    float[] wide = new float[ratios.width()];
    for (int y = ratios.top(); y < ratios.bottom(); y++) {
      mix.expected().read(ratios.left(), y, wide);
      Rows.divide(ratios.row(y), wide);
    }
    ratios = NEAR.apply(ratios, cells);
    Plane trust = Grid.PIXELS.times(LooksMap.CELL).repeated(mix.trust(), cells);
    float[] line = new float[cells.width()];
    for (int y = found.top(); y < found.bottom(); y++) {
      mix.expected().read(cells.x(), y, line);
      Rows.divide(found.row(y), line);
      FastMath.log(found.row(y));
      restrain(found.row(y), ratios.row(y));
      Rows.multiply(found.row(y), trust.row(y));
      Rows.clearGaps(found.row(y));
    }
    return found;
  }

  /** A faint thing of one band is fainter in the mix, whose coder would take it out of all. */
  private static void restrain(float[] changes, float[] ratios) {
    for (int i = 0; i < changes.length; i++) {
      changes[i] *= changes[i] * changes[i] / (changes[i] * changes[i] + FAINT * FAINT);
      if (changes[i] * (ratios[i] - 1) < 0) {
        float size = changes[i] / SLIGHT;
        changes[i] /= 1 + size * size;
      }
    }
  }
}
