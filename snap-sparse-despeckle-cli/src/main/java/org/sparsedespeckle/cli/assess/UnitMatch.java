package org.sparsedespeckle.cli.assess;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.cli.assess.Assessment.Image;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/**
 * Tells a band's unit from its brightness beside the noisy band. The rule for a lone file does not
 * serve here: filters write floats whatever the unit, and some turn amplitude into intensity.
 */
final class UnitMatch {
  private static final int GRID = 6;
  private static final int SIDE = 32;

  /** How far apart two images of one scene can be. The median of one look is 1.6 dB low. */
  private static final double TOLERANCE_DB = 3.5;

  private UnitMatch() {}

  /**
   * Returns the unit that makes a band as bright as the noisy one, if its assumed unit and scale
   * fail to.
   */
  static Optional<Unit> better(Channel noisy, Image image) {
    SampleSource band = image.in(image.unit()).channel().source();
    DoubleStream.Builder before = DoubleStream.builder();
    DoubleStream.Builder after = DoubleStream.builder();
    int spareX = Math.max(band.width() - SIDE, 0);
    int spareY = Math.max(band.height() - SIDE, 0);
    for (int i = 0; i < GRID * GRID; i++) {
      int x = (int) (spareX * (i % GRID + 0.5) / GRID);
      int y = (int) (spareY * (Math.floorDiv(i, GRID) + 0.5) / GRID);
      Region window = new Region(x, y, SIDE, SIDE).intersect(noisy.bounds());
      double[] intensity = noisy.intensity(window);
      float[] samples = band.read(window);
      for (int j = 0; j < samples.length; j++) {
        if (intensity[j] > 0 && Float.isFinite(samples[j])) {
          before.add(intensity[j]);
          after.add(samples[j]);
        }
      }
    }
    double wanted = median(before);
    double found = median(after);
    if (agree(image.unit().toIntensity(found * image.scale()), wanted)) {
      return Optional.empty();
    }
    return Arrays.stream(Unit.values())
        .filter(unit -> agree(unit.toIntensity(found), wanted))
        .findFirst();
  }

  private static boolean agree(double first, double second) {
    return Math.abs(Unit.DB.fromIntensity(first / second)) < TOLERANCE_DB;
  }

  private static double median(DoubleStream.Builder values) {
    double[] sorted = values.build().sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
