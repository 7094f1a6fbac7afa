package org.sparsedespeckle.core.internal.measuring;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.Regime;

/**
 * The looks and correlation of windows that hold one kind of speckle.
 *
 * @param pixels how many were measured
 * @param typical whether what was measured holds all over the windows
 */
record RegimeFit(Regime regime, int pixels, boolean typical) {
  /** The looks of a band in which no speckle can be seen. */
  static final double MOST_LOOKS = 100_000;

  /** With fewer pixels than this in the fullest block, no correlation can be seen. */
  private static final int FEWEST_PIXELS = 36;

  /** No radar has less than one look. What is a little rougher than that is the scene. */
  private static final double NEARLY_ONE = 0.8;

  private static final int WIDEST_STEP = 6;

  /** A variogram that still rises by this factor from 2 to 4 points needs a wider lattice. */
  private static final double RISING = 1.3;

  /** A steeper slope, in sills for each step, shows no sill and so no speckle. */
  private static final double STEEPEST = 0.04;

  /**
   * Measures windows of intensity, unless they are empty or constant.
   *
   * @param gamma whether pure speckle has kept its law, which clipping spoils
   */
  static Optional<RegimeFit> of(List<Plane> windows, boolean gamma) {
    Grid lattice = Grid.PIXELS;
    FlatBlocks flat = FlatBlocks.choose(windows, lattice);
    while (true) {
      Grid wider = wider(lattice, flat.blocks());
      FlatBlocks sparser = wider.equals(lattice) ? flat : FlatBlocks.choose(windows, wider);
      if (wider.equals(lattice) || sparser.fullest() < Block.SIDE * Block.SIDE / 2) {
        break;
      }
      lattice = wider;
      flat = sparser;
    }
    return flat.blocks().isEmpty() ? Optional.empty() : Optional.of(fit(flat, lattice, gamma));
  }

  private static Grid wider(Grid lattice, List<Block> blocks) {
    boolean across = Block.variogram(blocks, 4, 0) > RISING * Block.variogram(blocks, 2, 0);
    boolean down = Block.variogram(blocks, 0, 4) > RISING * Block.variogram(blocks, 0, 2);
    return new Grid(
        Math.min(lattice.across() + (across ? 1 : 0), WIDEST_STEP),
        Math.min(lattice.down() + (down ? 1 : 0), WIDEST_STEP));
  }

  private static RegimeFit fit(FlatBlocks flat, Grid lattice, boolean gamma) {
    List<Block> blocks = flat.blocks();
    int pixels = blocks.stream().mapToInt(block -> block.pixels).sum();
    double across = Block.variogram(blocks, 1, 0);
    double down = Block.variogram(blocks, 0, 1);
    if (flat.fullest() < FEWEST_PIXELS || !(across > 0 && down > 0)) {
      double step = across > 0 ? across : down;
      return new RegimeFit(new Regime(looks(step), Correlation.WHITE), 0, false);
    }
    Variogram variogram = new Variogram(blocks);
    Correlation correlation = variogram.correlation(lattice);
    double grain =
        Math.max(correlation.grainX() / lattice.across(), 1)
            * Math.max(correlation.grainY() / lattice.down(), 1);
    double neighbours = correlation.at(1, 0) + correlation.at(0, 1);
    double texture = gamma ? Texture.share(blocks, neighbours, grain) : 0;
    double variation = variogram.sill() * (1 - texture);
    double looks = looks(variation);
    boolean steep =
        variogram.slope() > (STEEPEST + grain / Math.sqrt(pixels) / 2) * variogram.sill();
    boolean coarse =
        lattice.longest() > 1 && (looks > 1.5 * Regime.SPECKLE_FREE || !flat.isTypical());
    boolean textured = texture > 0 && looks > Regime.SPECKLE_FREE * (1 - 2 * texture / 3);
    if (steep || coarse || textured) {
      // This is more likely a scene with little speckle. Only its very finest part may go.
      double finest = (1 - correlation.at(1, 0)) * (1 - correlation.at(0, 1));
      return new RegimeFit(
          new Regime(looks(variation * finest), Correlation.WHITE), pixels, flat.isTypical());
    }
    return new RegimeFit(
        new Regime(looks, Texture.without(correlation, texture)), pixels, flat.isTypical());
  }

  private static double looks(double variation) {
    if (!(variation > Regime.POWER * Regime.POWER / MOST_LOOKS)) {
      return MOST_LOOKS;
    }
    double looks = GammaLaw.looksOf(Math.min(variation, 0.5), Regime.POWER);
    if (looks > NEARLY_ONE && looks < 1) {
      return 1;
    }
    return Quantiles.rounded(Math.max(looks, Regime.FEWEST_LOOKS));
  }
}
