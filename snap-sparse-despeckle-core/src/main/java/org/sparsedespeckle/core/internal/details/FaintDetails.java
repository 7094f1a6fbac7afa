package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.Regime;

/**
 * Gives an estimate back the small blobs and thin lines that speckle cannot explain. Thread-safe.
 *
 * <p>A boat has no like in its group, and a winding ditch has few, so the coder keeps only part of
 * them and the rest is in the ratio image. The evidence for one is that rest and the part that was
 * kept, the estimate's relief, in deviations of the speckle. Relief counts as far as the speckle is
 * correlated: in white speckle the coder's own threshold is already right.
 */
public final class FaintDetails {
  /** How many pixels around a region the estimate must cover. */
  public static final int REACH = Math.max(Lines.REACH, Relief.REACH + Blobs.REACH);

  /**
   * The evidence from which a line starts to come back. Chosen on simulated GRD speckle. A bright
   * mark would pass for a boat, so it needs more than a dark one.
   */
  private static final float DARK_LINE = 3.5f;

  private static final float BRIGHT_LINE = 4.45f;

  /** The most that relief counts for, as a share of itself and as evidence. */
  private static final float RELIEF_SHARE = 0.8f;

  static final float MOST_RELIEF = 2.5f;

  /** What a line's mean is shrunk by, in its deviations. */
  private static final float SHRINK = 0.4f;

  /** A sample further off than this is no evidence for a whole line. */
  private static final float WILD = 3;

  /** The share of the signal over a noise floor that stays. A sample may lie under the floor. */
  private static final float SPARED = 0.5f;

  /** At a step of more deviations than this, the bright side leaks into the dark one. */
  private static final float STARK = 2.2f;

  /** The planes that a run holds at once, its estimate among them. */
  public static final int PLANES = 10;

  /** The deviation at four looks. However faint the speckle, a step must be stark by this. */
  private static final float FOUR_LOOKS = 1f / 6;

  /** What comes back takes the cube root down to no less than this, or by 9 dB. */
  private static final float DEEPEST = 0.5f;

  private static final Grid CELLS = Grid.PIXELS.times(LooksMap.CELL);

  private record Law(float mean, float deviation) {
    static Law of(double looks) {
      GammaLaw law = new GammaLaw(looks);
      double mean = law.mean(t -> root((float) StrictMath.exp(t)));
      double variance = law.mean(t -> StrictMath.pow(root((float) StrictMath.exp(t)) - mean, 2));
      return new Law((float) mean, (float) Math.sqrt(variance));
    }
  }

  private final ByLooks<Law> laws;
  private final Lines lines;
  private final float floor;
  private final Blobs blobs;
  private final float reliefShare;

  /** What a line needs more in white speckle, where far more of them arise by chance. */
  private final float caution;

  /** Prepares for the speckle of the planes that it will be given. */
  public FaintDetails(Regime regime, NoiseFloor floor) {
    this.floor = floor.added();
    Correlation correlation = regime.correlation();
    laws = new ByLooks<>(regime.looks(), Law::of);
    lines = new Lines(correlation);
    blobs = new Blobs(correlation);
    float correlated = (float) Math.min(correlation.at(1, 0) + correlation.at(0, 1), 1);
    reliefShare = RELIEF_SHARE * correlated;
    caution = 2 * Math.max(0.5f - correlated, 0);
  }

  /** Returns nearly the cube root, from square roots, which the JIT vectorises. */
  private static float root(float value) {
    float half = (float) Math.sqrt((value + Math.abs(value)) * 0.5f);
    return (half + 2 * (float) Math.sqrt(half)) * (1f / 3);
  }

  /** Returns the estimate on a region, with the details of the intensity that it was made from. */
  public Plane restore(Plane intensity, Plane estimate, LooksMap looks, Region region) {
    Plane means = looks.map(grade -> laws.get(grade).mean);
    Plane deviations = looks.map(grade -> laws.get(grade).deviation);
    Plane noise = intensity.copy(region.grow(REACH));
    Relief shape = new Relief(estimate, region.grow(Blobs.REACH));
    Plane relief = shape.standingOut(reliefShare);
    float[][] rows = {new float[noise.width()], new float[noise.width()], new float[noise.width()]};
    float[] part = new float[relief.width()];
    for (int y = noise.top(); y < noise.bottom(); y++) {
      if (y == noise.top() || y % LooksMap.CELL == 0) {
        CELLS.repeat(means, noise.left(), y, rows[1]);
        CELLS.repeat(deviations, noise.left(), y, rows[2]);
        System.arraycopy(rows[2], relief.left() - noise.left(), part, 0, part.length);
      }
      estimate.read(noise.left(), y, rows[0]);
      Rows.divide(noise.row(y), rows[0]);
      standardise(noise.row(y), rows[1], rows[2]);
      Rows.clearGaps(noise.row(y));
      if (y >= relief.top() && y < relief.bottom()) {
        Rows.divide(relief.row(y), part);
      }
    }
    Plane restored = estimate.copy(region);
    putBack(noise, relief, shape, deviations, restored);
    return restored;
  }

  private static void standardise(float[] ratios, float[] means, float[] deviations) {
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = root(ratios[i]);
    }
    Rows.add(ratios, -1, means);
    Rows.divide(ratios, deviations);
  }

  private void putBack(Plane noise, Plane relief, Relief shape, Plane deviations, Plane estimate) {
    Region region = estimate.region();
    Plane belief = blobs.belief(noise, relief, region);
    Plane tame = noise.copy(region.grow(Lines.REACH));
    for (int y = tame.top(); y < tame.bottom(); y++) {
      Rows.limit(tame.row(y), WILD);
    }
    float[][] scratch = Lines.scratch(region.width());
    float[] highest = new float[region.width()];
    float[] lowest = new float[highest.length];
    float[] line = new float[highest.length];
    float[] deviation = new float[highest.length];
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      if (y == estimate.top() || y % LooksMap.CELL == 0) {
        CELLS.repeat(deviations, region.x(), y, deviation);
      }
      lines.measure(tame, region.x(), y, highest, lowest, scratch);
      relief.read(region.x(), y, line);
      Rows.scale(line, 1 / lines.deviation, line);
      Rows.limit(line, MOST_RELIEF);
      keepSure(highest, lowest, line);
      noise.read(region.x(), y, line);
      shape.steepness(region.x(), y, lowest);
      sharpen(highest, lowest, line, deviation);
      apply(estimate.row(y), highest, belief.row(y), line, deviation);
    }
  }

  /** Replaces the highest lines by what comes back of a line, in deviations of the speckle. */
  private void keepSure(float[] highest, float[] lowest, float[] relief) {
    for (int i = 0; i < highest.length; i++) {
      float bright = highest[i] + relief[i] - BRIGHT_LINE - caution;
      float dark = -lowest[i] - relief[i] - DARK_LINE - caution;
      // The highest and the lowest cancel in noise, and add up to a line's own mean.
      float mean = highest[i] + lowest[i];
      highest[i] = 0;
      if (bright > 0 || dark > 0) {
        float belief = Math.max(Math.min(mean > 0 ? bright : dark, 1), 0);
        float size = Math.max(Math.abs(mean) - SHRINK, 0);
        highest[i] = belief * Math.copySign(size, mean) * lines.deviation;
      }
    }
  }

  /** Adds what comes back of a sample that is too dark for its estimate, at a stark edge. */
  private void sharpen(float[] back, float[] steps, float[] noise, float[] deviations) {
    for (int i = 0; i < back.length; i++) {
      float step = reliefShare * steps[i] / Math.max(deviations[i], FOUR_LOOKS);
      if (step > STARK && noise[i] < -1) {
        back[i] += Math.min(step / STARK - 1, 1) * (noise[i] - back[i]);
      }
    }
  }

  private void apply(
      float[] estimate, float[] lines, float[] blobs, float[] noise, float[] deviations) {
    for (int i = 0; i < estimate.length; i++) {
      if (lines[i] != 0 || blobs[i] != 0) {
        float share = Math.min(blobs[i], 1);
        float root =
            Math.max(1 + deviations[i] * (lines[i] + share * (noise[i] - lines[i])), DEEPEST);
        float least = floor > 0 ? Math.min(floor + SPARED * (estimate[i] - floor), estimate[i]) : 0;
        estimate[i] = Math.max(estimate[i] * root * root * root, least);
      }
    }
  }
}
