package org.sparsedespeckle.benchmarks.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.sparsedespeckle.core.internal.measuring.Perceptron;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.scenes.products.Dice;

/**
 * Fits a {@link Perceptron} by Adam with weight decay. It is written here because Java's libraries
 * either fix the loss, or need native code that gives other bits on other processors.
 */
final class Trainer {
  /** Inputs, and the gradient of their loss by the network's outputs. */
  @SuppressWarnings("ArrayRecordComponent") // Lessons are never compared.
  record Lesson(float[] inputs, Function<float[], float[]> gradient) {}

  static final int BATCH = 128;
  private static final int STANDARD_LESSONS = 20_000;
  private static final double RATE = 3e-3;
  private static final float DECAY = 0.05f;
  private static final float MOMENTUM = 0.9f;
  private static final float MEMORY = 0.99f;

  private final Perceptron network;
  private final List<float[][]> momenta = new ArrayList<>();
  private final List<float[][]> energies = new ArrayList<>();

  private Trainer(float[][] standard, int[] widths, Dice dice) {
    List<float[][]> layers = new ArrayList<>();
    int inputs = standard[0].length;
    for (int width : widths) {
      float[][] layer = new float[inputs + 1][width];
      for (int i = 0; i < inputs * width; i++) {
        layer[i / width][i % width] = (float) (dice.normal() / Math.sqrt(2 * inputs));
      }
      layers.add(layer);
      momenta.add(new float[inputs + 1][width]);
      energies.add(new float[inputs + 1][width]);
      inputs = width;
    }
    network = new Perceptron(standard, layers);
  }

  /** Returns a network with layers of given widths, after so many batches of random lessons. */
  static Perceptron fit(Function<Dice, Lesson> lessons, int[] widths, int batches, Dice dice) {
    Trainer trainer = new Trainer(standard(lessons, dice), widths, dice);
    Lesson[] batch = new Lesson[BATCH];
    for (int done = 0; done < batches; done++) {
      Arrays.setAll(batch, i -> lessons.apply(dice));
      double progress = (done + 0.5) / batches;
      trainer.learn(batch, (float) (RATE * Math.min(50 * progress, 1 - progress)));
    }
    return trainer.network;
  }

  private static float[][] standard(Function<Dice, Lesson> lessons, Dice dice) {
    float[][] rows = new float[STANDARD_LESSONS][];
    Arrays.setAll(rows, i -> lessons.apply(dice).inputs());
    float[][] standard = new float[2][rows[0].length];
    for (int i = 0; i < rows[0].length; i++) {
      int input = i;
      double[] values =
          Arrays.stream(rows).mapToDouble(row -> row[input]).filter(Double::isFinite).toArray();
      double mean = Arrays.stream(values).average().orElse(0);
      double variance = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElse(1);
      standard[0][i] = (float) mean;
      standard[1][i] = (float) (1 / Math.sqrt(variance + 1e-6));
    }
    return standard;
  }

  private void learn(Lesson[] batch, float rate) {
    int depth = network.layers().size();
    float[][][] inputs = new float[depth][BATCH][];
    float[][][] sums = new float[depth][BATCH][];
    float[][] errors = new float[BATCH][];
    for (int lesson = 0; lesson < BATCH; lesson++) {
      for (int layer = 0; layer < depth; layer++) {
        inputs[layer][lesson] =
            layer == 0
                ? network.standardised(batch[lesson].inputs())
                : activated(sums[layer - 1][lesson]);
        sums[layer][lesson] = Perceptron.weigh(network.layers().get(layer), inputs[layer][lesson]);
      }
      errors[lesson] = batch[lesson].gradient().apply(sums[depth - 1][lesson]);
    }
    for (int layer = depth - 1; layer >= 0; layer--) {
      float[][] earlier =
          layer == 0 ? errors : back(network.layers().get(layer), errors, sums[layer - 1]);
      update(layer, inputs[layer], errors, rate);
      errors = earlier;
    }
  }

  private static float[] activated(float[] sums) {
    float[] values = new float[sums.length];
    for (int i = 0; i < sums.length; i++) {
      values[i] = Perceptron.activation(sums[i]);
    }
    return values;
  }

  /** Returns the gradients by the sums of the layer before. */
  private static float[][] back(float[][] layer, float[][] errors, float[][] sums) {
    float[][] turned = new float[layer[0].length][layer.length - 1];
    for (int i = 0; i < layer.length - 1; i++) {
      for (int j = 0; j < turned.length; j++) {
        turned[j][i] = layer[i][j];
      }
    }
    float[][] earlier = new float[BATCH][layer.length - 1];
    for (int lesson = 0; lesson < BATCH; lesson++) {
      Rows.add(earlier[lesson], errors[lesson], turned, turned.length);
      timesSlope(earlier[lesson], sums[lesson]);
    }
    return earlier;
  }

  private static void timesSlope(float[] errors, float[] sums) {
    for (int i = 0; i < errors.length; i++) {
      float inverse = 1 / (float) Math.sqrt(1 + sums[i] * sums[i]);
      errors[i] *= 0.5f + 0.5f * sums[i] * inverse * (1 + inverse * inverse);
    }
  }

  private void update(int layer, float[][] inputs, float[][] errors, float rate) {
    float[][] weights = network.layers().get(layer);
    float[] column = new float[BATCH];
    float[] gradient = new float[weights[0].length];
    for (int i = 0; i < weights.length; i++) {
      boolean offsets = i == weights.length - 1;
      for (int lesson = 0; lesson < BATCH; lesson++) {
        column[lesson] = offsets ? 1 : inputs[lesson][i];
      }
      Rows.combine(gradient, 0, column, errors, BATCH);
      Rows.scale(weights[i], offsets ? 1 : 1 - rate * DECAY, weights[i]);
      step(weights[i], gradient, momenta.get(layer)[i], energies.get(layer)[i], rate);
    }
  }

  private static void step(
      float[] weights, float[] gradient, float[] momentum, float[] energy, float rate) {
    for (int i = 0; i < weights.length; i++) {
      momentum[i] = MOMENTUM * momentum[i] + (1 - MOMENTUM) * gradient[i];
      energy[i] = MEMORY * energy[i] + (1 - MEMORY) * (gradient[i] * gradient[i] + 1e-12f);
      weights[i] -= rate * momentum[i] / (float) Math.sqrt(energy[i]);
    }
  }
}
