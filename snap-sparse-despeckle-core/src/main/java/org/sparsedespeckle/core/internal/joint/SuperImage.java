package org.sparsedespeckle.core.internal.joint;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/**
 * The mean of a coregistered group's bands, which has their common structure and the sum of their
 * looks.
 *
 * <p>It is the geometric mean of their local means times the mean of their ratios to those, so a
 * bright band counts no more than a dark one. How much the ratios differ says how far the bands'
 * speckle is independent, which changes from field to field in a coherent series. All planes are in
 * the cells of the group's grid. Not thread-safe.
 */
public final class SuperImage {
  private static final Blur AROUND = Blur.gaussian(1.5);

  /** How many cells around a cell can affect its intensity or its looks. */
  public static final int HALO = (AROUND.radius() + 1) * LooksMap.CELL + LocalContrast.HALO;

  /**
   * The bands' differences count this many times. The local mean takes some of their speckle, and
   * chance must not pass for coherence, which would blur the mean.
   */
  private static final float SLACK = 1.75f;

  private final Plane levels;
  private final Plane levelWeights;
  private final Plane ratios;
  private final Plane ratioWeights;

  // These are in blocks of 2 by 2 cells.
  private final Plane contrasts;
  private final Plane squares;
  private final Plane blockWeights;

  /** The noise of the mean contrast if the bands had the same speckle, and if they shared none. */
  private final Plane coherent;

  private final Plane independent;

  /** Starts an empty mean on some cells. */
  public SuperImage(Region cells) {
    levels = new Plane(cells);
    levelWeights = new Plane(cells);
    ratios = new Plane(cells);
    ratioWeights = new Plane(cells);
    Region blocks = Grid.PAIRS.cells(cells);
    contrasts = new Plane(blocks);
    squares = new Plane(blocks);
    blockWeights = new Plane(blocks);
    coherent = new Plane(blocks);
    independent = new Plane(blocks);
  }

  /** Returns the floats that it holds for a square of cells. */
  public static long floats(long side) {
    return 21 * side * side / 4;
  }

  /** Adds a band's intensity on the same cells, without its point targets. */
  public void add(GroupMember band, Plane intensity) {
    LocalContrast split = LocalContrast.of(intensity);
    // A band's level fades out at its gaps, where it would otherwise leave a step in all the
    // others.
    Plane fading = LocalContrast.LOCAL.apply(intensity, levels.region(), SuperImage::presence);
    float weight = band.weight();
    for (int y = levels.top(); y < levels.bottom(); y++) {
      float[] level = split.means().row(y);
      FastMath.log(level);
      Rows.shift(level, -band.level());
      Rows.clearGaps(level);
      Rows.multiply(level, fading.row(y));
      Rows.add(levels.row(y), weight, level);
      Rows.add(levelWeights.row(y), weight, fading.row(y));
      Rows.add(ratioWeights.row(y), weight, closeGaps(split.ratios().row(y)));
      Rows.add(ratios.row(y), weight, split.ratios().row(y));
    }
    for (int y = contrasts.top(); y < contrasts.bottom(); y++) {
      float[] contrast = split.contrasts().row(y);
      float[] present = closeGaps(contrast);
      Rows.add(blockWeights.row(y), weight, present);
      Rows.add(coherent.row(y), weight * band.contrastNoise(), present);
      Rows.add(independent.row(y), weight * weight * band.contrastNoise(), present);
      Rows.add(contrasts.row(y), weight, contrast);
      Rows.multiply(contrast, contrast);
      Rows.add(squares.row(y), weight, contrast);
    }
  }

  /** Sets a row's gaps to 0, and returns a row that is 0 there and 1 elsewhere. */
  private static float[] closeGaps(float[] row) {
    float[] present = row.clone();
    presence(present);
    Rows.clearGaps(row);
    return present;
  }

  private static void presence(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Float.isNaN(row[i]) ? 0 : 1;
    }
  }

  /**
   * A finished mean.
   *
   * @param intensity relative to the bands' levels
   * @param looks its looks, as a share of those of the group's mean
   * @param contrasts the weighted sum of the bands' contrasts, in blocks of 2 by 2 cells
   */
  public record Result(Plane intensity, LooksMap looks, Plane contrasts) {}

  /** Returns the mean of a group's bands, after which no band can be added. */
  public Result finish(CoregisteredGroup group, List<GroupMember> bands) {
    for (int y = levels.top(); y < levels.bottom(); y++) {
      Rows.divide(levels.row(y), levelWeights.row(y));
      FastMath.exp(levels.row(y));
      Rows.divide(ratios.row(y), ratioWeights.row(y));
      Rows.multiply(ratios.row(y), levels.row(y));
    }
    for (int y = squares.top(); y < squares.bottom(); y++) {
      float[] mean = contrasts.row(y).clone();
      for (float[] sum : List.of(mean, squares.row(y), coherent.row(y), independent.row(y))) {
        Rows.divide(sum, blockWeights.row(y));
      }
      Rows.divide(independent.row(y), blockWeights.row(y));
      Rows.multiply(mean, mean);
      Rows.add(squares.row(y), -1, mean);
    }
    Plane between = around(squares);
    Plane most = around(coherent);
    Plane least = around(independent);
    float nominal =
        group.variance() * bands.get(0).contrastNoise() / group.votes().get(0).variance();
    for (int y = between.top(); y < between.bottom(); y++) {
      toLooks(between.row(y), most.row(y), least.row(y), nominal);
    }
    return new Result(ratios, LooksMap.of(between), contrasts);
  }

  private static Plane around(Plane blocks) {
    Plane cells = Grid.PAIRS.average(blocks);
    return AROUND.apply(cells, cells.region());
  }

  /** Turns the variance between the bands into a share of the nominal looks. */
  private static void toLooks(float[] between, float[] most, float[] least, float nominal) {
    for (int i = 0; i < between.length; i++) {
      // Independent speckle differs by as much as averaging it saves.
      float noise = Math.max(most[i] - SLACK * between[i], least[i]);
      between[i] = noise > nominal ? nominal / noise : 1;
    }
  }
}
