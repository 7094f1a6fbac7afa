package org.sparsedespeckle.core.internal.joint;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * The filtered {@link SuperImage}, and how much of it each band has.
 *
 * <p>A band takes its detail only where the band's own contrasts follow those of the others. So a
 * flood does not get the texture of the dry dates, nor a band an edge that it lacks. Immutable.
 */
public final class CommonScene {
  /** What is narrower than this blur is detail. */
  private static final Blur COARSE = Blur.gaussian(10);

  /** Contrasts are compared in blocks of this many cells a side, over this blur of the blocks. */
  private static final int BLOCK = 4;

  private static final Blur AROUND = Blur.gaussian(2);

  /** How many cells around a pixel's own the filtered mean must cover. */
  public static final int HALO = COARSE.radius() + 1;

  /** How many cells around a pixel's own a band's intensity must cover. */
  public static final int BAND_HALO = (AROUND.radius() + 2) * BLOCK + LocalContrast.HALO;

  /** The slopes on the others' contrasts up to which a band takes nothing, and from which all. */
  private static final float UNLIKE = 0.2f;

  private static final float ALIKE = 0.6f;

  /** Detail with this share of the speckle's variance cannot be tested, and counts as alike. */
  private static final float UNTESTABLE = 0.25f;

  private final List<GroupMember> bands;
  private final Grid grid;
  private final Plane contrasts;
  private final Plane coarse;
  private final Plane detail;

  /**
   * Splits the filtered mean, which is changed.
   *
   * @param contrasts those of the {@link SuperImage.Result}
   */
  public CommonScene(List<GroupMember> bands, Grid grid, Plane filtered, Plane contrasts) {
    this.bands = bands;
    this.grid = grid;
    this.contrasts = contrasts;
    for (int y = filtered.top(); y < filtered.bottom(); y++) {
      FastMath.log(filtered.row(y));
    }
    detail = filtered.copy(filtered.region().grow(1));
    coarse = COARSE.apply(filtered, detail.region());
    for (int y = detail.top(); y < detail.bottom(); y++) {
      Rows.add(detail.row(y), -1, coarse.row(y));
      Rows.clearGaps(detail.row(y));
      Rows.clearGaps(coarse.row(y));
    }
  }

  /**
   * Returns the log of the scene as a band has it, on a region of pixels. It has no gaps.
   *
   * @param intensity the band's pixels without its point targets, which get no detail
   */
  public Plane of(GroupMember band, Plane intensity, Region region) {
    Grid blocks = grid.times(BLOCK);
    Plane shares = shares(band, grid.average(intensity), blocks.cells(region).grow(1));
    Plane scene = new Plane(region);
    float[] taken = new float[region.width()];
    float[] line = new float[region.width()];
    for (int y = scene.top(); y < scene.bottom(); y++) {
      blocks.interpolate(shares, region.x(), y, taken);
      grid.interpolate(detail, region.x(), y, line);
      Rows.multiply(taken, line);
      intensity.read(region.x(), y, line);
      Rows.mask(taken, line);
      Rows.clearGaps(taken);
      grid.interpolate(coarse, region.x(), y, scene.row(y));
      Rows.add(scene.row(y), 1, taken);
    }
    return scene;
  }

  /** Returns the share of the detail that a band takes in some blocks, from 0 to 1. */
  private Plane shares(GroupMember band, Plane intensity, Region blocks) {
    Plane products = LocalContrast.of(intensity).contrasts();
    Plane squares = contrasts.copy(products.region());
    float rest = 1 - band.weight();
    for (int y = products.top(); y < products.bottom(); y++) {
      // The band's own speckle is left out of what it is compared with.
      float[] others = squares.row(y);
      Rows.add(others, -band.weight(), products.row(y));
      Rows.scale(others, 1 / rest, others);
      Rows.multiply(products.row(y), others);
      Rows.multiply(others, others);
    }
    Plane shares = AROUND.apply(Grid.PAIRS.average(products), blocks);
    Plane variances = AROUND.apply(Grid.PAIRS.average(squares), blocks);
    float noise = -noiseFrom(band);
    for (GroupMember other : bands) {
      noise += noiseFrom(other);
    }
    noise = Math.max(noise, 0) / (rest * rest);
    float doubt = UNTESTABLE * (float) Math.sqrt(noise * band.contrastNoise());
    for (int y = shares.top(); y < shares.bottom(); y++) {
      float[] row = shares.row(y);
      float[] variance = variances.row(y);
      for (int i = 0; i < row.length; i++) {
        float slope = (row[i] + doubt) / (Math.max(variance[i] - noise, 0) + doubt);
        row[i] = slope > UNLIKE ? Math.min((slope - UNLIKE) / (ALIKE - UNLIKE), 1) : 0;
      }
    }
    return shares;
  }

  private static float noiseFrom(GroupMember band) {
    return band.weight() * band.weight() * band.contrastNoise();
  }
}
