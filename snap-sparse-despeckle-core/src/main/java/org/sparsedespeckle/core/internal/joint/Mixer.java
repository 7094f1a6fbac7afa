package org.sparsedespeckle.core.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Regime;

/**
 * Mixes a family's bands into one image with their common structure and the sum of their looks.
 * Thread-safe.
 *
 * <p>Each band is split into a blurred level and the ratio to it. The mix is the geometric mean of
 * the levels times the mean of the ratios, so a field that is brighter on one date counts no more
 * for it. Where a band's fine structure departs from the median's, as at a ship, it loses its vote.
 * Levels and votes are smooth, and are taken in cells of about a grain.
 */
public final class Mixer {
  private static final Blur LEVEL = Blur.gaussian(1);

  /** A band's detail is its level over this wider mean. */
  private static final Blur AROUND = Blur.gaussian(2);

  /** The departure, in deviations of speckle, at which a band has half its vote. */
  private static final float TOLERATED = 3.25f;

  /** About the floats that the bands of one strip take together. */
  private static final int STRIP_FLOATS = 16 << 20;

  private static final int LOWEST_STRIP = 32;

  /**
   * A mixed image.
   *
   * @param looks its looks over those that it has where all bands are present
   */
  public record Mix(Plane intensity, Plane looks) {}

  private final List<Family.Vote> votes;
  private final Grid grid;
  private final float spread;

  /** Prepares for a family whose speckle is like a given one. */
  public Mixer(Family family, Regime regime) {
    votes = family.votes();
    grid = regime.grid().times(2);
    double gain = regime.averaged(grid).looks() / regime.looks();
    spread = TOLERATED * (float) (LEVEL.overlap(0) / Math.sqrt(gain));
  }

  /** Returns how many pixels around a region are read. */
  public int reach() {
    return (AROUND.reach() + 2) * grid.longest();
  }

  /** Returns a bound on the floats that a run holds at once for a square, besides its result. */
  public long floats(long side) {
    long width = side + 2L * reach();
    return (2L * votes.size() + 4) * width * (Math.min(strip(width), side) + 2L * reach());
  }

  private int strip(long width) {
    return (int) Math.max(STRIP_FLOATS / (2L * votes.size() * width), LOWEST_STRIP);
  }

  /**
   * Returns the mix on a region of the image, strip by strip.
   *
   * @param bands gives a member's intensity within {@link #reach} of a region
   */
  public Mix mix(BiFunction<Integer, Region, Plane> bands, Region region, Runnable check) {
    Mix mix = new Mix(new Plane(region), new Plane(grid.cells(region)));
    int height = strip(region.width() + 2L * reach());
    for (int y = region.y(); y < region.y() + region.height(); y += height) {
      Region strip = new Region(region.x(), y, region.width(), height).intersect(region);
      List<Part> parts = new ArrayList<>();
      for (int member = 0; member < votes.size(); member++) {
        check.run();
        parts.add(split(bands.apply(member, strip), strip, votes.get(member)));
      }
      combine(parts, strip, mix);
    }
    return mix;
  }

  /** A band on a strip: its pixels, and in cells its log level and its detail, then its vote. */
  private record Part(Plane pixels, Plane level, Plane detail, Family.Vote vote) {}

  private Part split(Plane intensity, Region strip, Family.Vote vote) {
    Plane means = grid.average(intensity);
    Region cells = grid.cells(strip).grow(1);
    Plane level = LEVEL.apply(means, cells);
    Plane detail = AROUND.apply(means, cells);
    float[] own = new float[cells.width()];
    for (int y = level.top(); y < level.bottom(); y++) {
      means.read(cells.x(), y, own);
      Rows.mask(detail.row(y), own);
      logs(level.row(y), detail.row(y));
    }
    return new Part(intensity, level, detail, vote);
  }

  private static void logs(float[] level, float[] detail) {
    for (int i = 0; i < level.length; i++) {
      level[i] = FastMath.log(level[i]);
      detail[i] = level[i] - FastMath.log(detail[i]);
    }
  }

  private void combine(List<Part> parts, Region strip, Mix mix) {
    Plane common = new Plane(parts.get(0).level().region());
    for (int y = common.top(); y < common.bottom(); y++) {
      float[] looks = vote(parts, y, common.row(y));
      if (y > common.top() && y + 1 < common.bottom()) {
        System.arraycopy(looks, 1, mix.looks().row(y), 0, mix.looks().width());
      }
    }
    // Each band's factor takes it to the common level.
    for (Part part : parts) {
      for (int y = common.top(); y < common.bottom(); y++) {
        Rows.add(part.level().row(y), -1, common.row(y));
        Rows.scale(part.level().row(y), -1, part.level().row(y));
        FastMath.exp(part.level().row(y));
      }
    }
    float[][] lines = new float[3][];
    Arrays.setAll(lines, i -> new float[strip.width()]);
    Plane totals = new Plane(strip);
    for (Part part : parts) {
      for (int y = totals.top(); y < totals.bottom(); y++) {
        if (y == totals.top() || y % grid.down() == 0) {
          grid.repeat(part.level(), strip.x(), y, lines[1]);
          grid.repeat(part.detail(), strip.x(), y, lines[2]);
        }
        part.pixels().read(strip.x(), y, lines[0]);
        add(lines[0], lines[1], lines[2], mix.intensity().row(y), totals.row(y));
      }
    }
    for (int y = totals.top(); y < totals.bottom(); y++) {
      Rows.divide(mix.intensity().row(y), totals.row(y));
    }
  }

  private static void add(
      float[] pixels, float[] factors, float[] weights, float[] sums, float[] totals) {
    for (int i = 0; i < sums.length; i++) {
      if (!Float.isNaN(pixels[i])) {
        sums[i] += weights[i] * factors[i] * pixels[i];
        totals[i] += weights[i];
      }
    }
  }

  /** Turns a row of details into weights, finds the common log level, and returns the looks. */
  private float[] vote(List<Part> parts, int y, float[] common) {
    float[][] details = parts.stream().map(part -> part.detail().row(y)).toArray(float[][]::new);
    float[] medians = Medians.lower(details);
    float[][] sums = new float[4][common.length];
    for (Part part : parts) {
      weigh(part.detail().row(y), medians, part.level().row(y), part.vote(), common, sums);
    }
    float[] looks = sums[2];
    for (int i = 0; i < common.length; i++) {
      common[i] /= sums[0][i];
      // Bands with one speckle count for less than a whole only while all of them are there.
      looks[i] = Math.max(sums[1][i] * sums[1][i] / looks[i], sums[1][i] / sums[3][i]);
    }
    return looks;
  }

  private void weigh(
      float[] details,
      float[] medians,
      float[] levels,
      Family.Vote vote,
      float[] common,
      float[][] sums) {
    float inverse = 1 / (spread * vote.deviation());
    for (int i = 0; i < details.length; i++) {
      if (!Float.isNaN(details[i])) {
        float departure = (details[i] - medians[i]) * inverse;
        float square = departure * departure;
        details[i] = vote.weight() / (1 + square * square);
        common[i] += details[i] * (levels[i] - vote.level());
        sums[0][i] += details[i];
        sums[1][i] += vote.weight();
        sums[2][i] += vote.weight() * vote.weight() * vote.noise();
        sums[3][i] += vote.weight() * vote.alone();
      }
    }
  }

  /** Returns the cells that {@link Mix#looks} is in. */
  public Grid grid() {
    return grid;
  }
}
