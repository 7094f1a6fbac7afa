package org.sparsedespeckle.core.internal.measuring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * A small neural network. Its inputs are standardised, and a missing one counts as average.
 *
 * @param standard the mean of each input, then one over its deviation
 * @param layers each a row of weights for every input, then a row of offsets
 */
@SuppressWarnings("ArrayRecordComponent") // Networks are never compared.
public record Perceptron(float[][] standard, List<float[][]> layers) {
  /** The text holds whole numbers, so many to 1. */
  public static final int STEPS_PER_UNIT = 4096;

  /** No input counts as further from its mean than this many deviations. */
  private static final float FARTHEST = 6;

  /** Returns the outputs for some inputs. */
  public float[] apply(float[] inputs) {
    float[] values = standardised(inputs);
    for (int layer = 0; layer < layers.size(); layer++) {
      for (int i = 0; layer > 0 && i < values.length; i++) {
        values[i] = activation(values[i]);
      }
      values = weigh(layers.get(layer), values);
    }
    return values;
  }

  public float[] standardised(float[] inputs) {
    float[] values = inputs.clone();
    Rows.add(values, -1, standard[0]);
    Rows.multiply(values, standard[1]);
    Rows.limit(values, FARTHEST);
    Rows.clearGaps(values);
    return values;
  }

  /** Returns one layer's sums. */
  public static float[] weigh(float[][] layer, float[] values) {
    float[] sums = layer[values.length].clone();
    Rows.add(sums, values, layer, values.length);
    return sums;
  }

  /** Returns a smooth ramp, which needs only operations that every JVM rounds alike. */
  public static float activation(float sum) {
    return sum * (0.5f + 0.5f * sum / (float) Math.sqrt(1 + sum * sum));
  }

  /** Reads the networks in a resource that lies beside a class. */
  public static List<Perceptron> read(Class<?> owner, String file) {
    try (InputStream text = Objects.requireNonNull(owner.getResourceAsStream(file))) {
      return parse(new String(text.readAllBytes(), StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads networks from text. A line is a row of whole numbers, or a comment after {@code #}. The
   * word {@code layer} starts a layer, and {@code network} the standard of the next network.
   */
  static List<Perceptron> parse(String text) {
    List<Perceptron> networks = new ArrayList<>();
    String[] parts = text.split("\nnetwork\n", -1);
    for (int part = 1; part < parts.length; part++) {
      List<float[][]> tables = new ArrayList<>();
      for (String table : parts[part].split("\nlayer\n", -1)) {
        tables.add(table.lines().map(Perceptron::row).toArray(float[][]::new));
      }
      networks.add(new Perceptron(tables.get(0), tables.subList(1, tables.size())));
    }
    return networks;
  }

  private static float[] row(String line) {
    String[] numbers = line.split(" ", -1);
    float[] row = new float[numbers.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) Integer.parseInt(numbers[i]) / STEPS_PER_UNIT;
    }
    return row;
  }
}
