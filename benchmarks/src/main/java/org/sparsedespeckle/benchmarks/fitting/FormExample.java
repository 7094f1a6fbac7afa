package org.sparsedespeckle.benchmarks.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.sparsedespeckle.core.internal.encoding.FormFeatures;
import org.sparsedespeckle.core.internal.encoding.FormOdds;
import org.sparsedespeckle.core.internal.encoding.NumberForm;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.products.Dice;
import org.sparsedespeckle.scenes.products.RandomProduct;
import org.sparsedespeckle.scenes.products.Wear;

/** How a stored band appears, and what it is. */
record FormExample(FormFeatures features, NumberForm form, double scale) {
  private static final int BANDS = 6;

  /** Errors in the log of the scale cost their square up to this, and their size beyond. */
  private static final double SMALL = 0.15;

  /** Returns a few examples from each of some products. Those of two seeds have none in common. */
  static List<FormExample> draw(long seed, int products) {
    return LongStream.range(0, products)
        .parallel()
        .mapToObj(number -> of(new Dice((seed << 32) + number)))
        .flatMap(List::stream)
        .toList();
  }

  private static List<FormExample> of(Dice dice) {
    RandomProduct product = RandomProduct.draw(dice, (int) dice.scale(64, 220));
    List<FormExample> examples = new ArrayList<>();
    for (int i = 0; i < BANDS && product.hasSpeckle(); i++) {
      EncodedBand stored = EncodedBand.draw(dice, product);
      Chip band = dice.chance(0.65) ? stored.numbers() : Wear.cropped(dice, stored.numbers());
      Chip gaps = Wear.masked(dice, band.map(v -> 1));
      Chip seen = band.filled((x, y) -> gaps.get(x, y) != 1, Double.NaN);
      Plane window = new BandReader(seen).read(seen.bounds());
      if (window.hasValue(window.region())) {
        examples.add(
            new FormExample(FormFeatures.of(List.of(window)), stored.form(), stored.scale()));
      }
    }
    return examples;
  }

  /** The loss is the cross entropy of the form, and a Huber loss of the scale's logarithm. */
  Trainer.Lesson lesson() {
    return new Trainer.Lesson(features.inputs(), this::gradient);
  }

  private float[] gradient(float[] outputs) {
    double[] chances = FormOdds.chances(outputs);
    float[] gradient = new float[outputs.length];
    for (int i = 0; i < chances.length; i++) {
      gradient[i] = (float) (chances[i] - (NumberForm.values()[i] == form ? 1 : 0));
    }
    double error = outputs[chances.length] - StrictMath.log(scale * features.noise());
    gradient[chances.length] =
        form.hasScale() ? (float) Math.max(-1, Math.min(error / SMALL, 1)) : 0;
    return gradient;
  }
}
