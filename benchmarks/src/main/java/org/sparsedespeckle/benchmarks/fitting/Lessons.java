package org.sparsedespeckle.benchmarks.fitting;

import java.util.List;
import org.sparsedespeckle.core.internal.measuring.Measurement;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import org.sparsedespeckle.scenes.products.Dice;

/** Draws lessons for the estimator from examples, and says what a wrong answer costs. */
record Lessons(List<Example> examples) {
  /** The share of lessons in which the looks are given, and that in which the grain is. */
  private static final double TOLD = 0.07;

  /** Errors in a logarithm cost their square up to this, and their size beyond. */
  private static final float SMALL = 0.05f;

  /** At these looks an error costs half as much, since so little speckle changes little. */
  private static final double FAINT = 150;

  /** The weight of the doubts' likelihood beside the values' errors. */
  private static final float DOUBT = 0.15f;

  /** The square of an error over its doubt counts up to this, which steadies the fit. */
  private static final float OUTLYING = 25;

  Trainer.Lesson draw(Dice dice) {
    Example example = examples.get(dice.below(examples.size()));
    boolean transposed = dice.chance(0.5);
    boolean mirrored = dice.chance(0.5);
    Measurement truth = example.truth().seen(transposed, mirrored);
    return new Trainer.Lesson(
        Measurement.inputs(example.statistics(), told(example.truth(), dice), transposed, mirrored),
        outputs -> gradient(outputs, truth));
  }

  /** Users mostly know a product's looks or grain roughly, and sometimes give quite another. */
  private static GivenSpeckle told(Measurement truth, Dice dice) {
    if (!dice.chance(2 * TOLD)) {
      return GivenSpeckle.NOTHING;
    }
    double miss = dice.normal() * (dice.chance(0.85) ? 0.12 : 1);
    return dice.chance(0.5)
        ? new GivenSpeckle(Math.exp(truth.looks() + miss), Double.NaN, Double.NaN)
        : new GivenSpeckle(
            Double.NaN, Math.exp(truth.grainX() + miss / 2), Math.exp(truth.grainY() + miss / 2));
  }

  private static float[] gradient(float[] outputs, Measurement truth) {
    float looks = (float) (outputs[0] - truth.looks());
    float across = (float) (outputs[1] - truth.grainX());
    float down = (float) (outputs[2] - truth.grainY());
    float strength = across + down - looks;
    float weight = (float) (1 / (1 + Math.exp(truth.looks()) / FAINT));
    return new float[] {
      (float) Math.sqrt(weight) * huber(looks) - weight * huber(strength),
      weight * (huber(across) + huber(strength)),
      weight * (huber(down) + huber(strength)),
      weight * huber((float) (outputs[3] - truth.tilt())) / 2,
      weight * likelihood(looks, outputs[4]),
      weight * likelihood(strength, outputs[5])
    };
  }

  private static float huber(float error) {
    return Math.max(-1, Math.min(error / SMALL, 1));
  }

  /** Returns the gradient of a Gaussian's negative log likelihood by its log deviation. */
  private static float likelihood(float error, float logDoubt) {
    return DOUBT * (1 - Math.min(error * error * (float) StrictMath.exp(-2 * logDoubt), OUTLYING));
  }
}
