package org.sparsedespeckle.benchmarks.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.sparsedespeckle.core.internal.measuring.Measurement;
import org.sparsedespeckle.core.internal.measuring.WindowStatistics;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.products.Dice;
import org.sparsedespeckle.scenes.products.RandomProduct;
import org.sparsedespeckle.scenes.products.Wear;

/** What the estimator sees of a simulated band, and the right answer. */
record Example(WindowStatistics statistics, Measurement truth) {
  private static final int CROPS = 3;

  /** Returns a few examples from each of some products. Those of two seeds have none in common. */
  static List<Example> draw(long seed, int products) {
    return LongStream.range(0, products)
        .parallel()
        .mapToObj(number -> of(new Dice((seed << 32) + number)))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Example> of(Dice dice) {
    RandomProduct product = Wear.stored(dice, RandomProduct.draw(dice, (int) dice.scale(110, 300)));
    Measurement truth = TrueSpeckle.of(product.speckle());
    List<Example> examples = new ArrayList<>();
    for (int crop = 0; crop <= CROPS; crop++) {
      Chip band =
          Wear.masked(dice, crop == 0 ? product.noisy() : Wear.cropped(dice, product.noisy()));
      WindowStatistics statistics =
          WindowStatistics.of(List.of(Plane.of(band.bounds(), band.read(band.bounds()))));
      if (!statistics.isEmpty()) {
        examples.add(new Example(statistics, truth));
      }
    }
    return examples;
  }
}
