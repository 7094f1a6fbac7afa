package org.sparsedespeckle.ui.preview;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.MatrixKind.Element;

/**
 * The powers that picture a crop of a polarimetric matrix.
 *
 * @param elements in the order of {@link MatrixKind#elements}
 */
record Composite(MatrixKind kind, List<float[]> elements) {
  /**
   * Returns red, green and blue. These are Pauli's double bounce, volume and surface. Of two
   * channels the first is magenta and the second green, so that volume is green there too.
   */
  List<double[]> colours() {
    return switch (kind) {
      case C2 -> List.of(power(0), power(1), power(0));
      case T3, T4 -> List.of(power(1), power(2), power(0));
      case C3 -> List.of(mixed(0, 2, -1), power(1), mixed(0, 2, 1));
      case C4 -> List.of(mixed(0, 3, -1), mixed(1, 2, 1), mixed(0, 3, 1));
    };
  }

  /** Returns the total power. */
  float[] span() {
    float[] span = new float[elements.get(0).length];
    for (int channel = 0; channel < kind.size(); channel++) {
      float[] power = real(channel, channel);
      for (int i = 0; i < span.length; i++) {
        span[i] += power[i];
      }
    }
    return span;
  }

  private double[] power(int channel) {
    float[] power = real(channel, channel);
    return each(i -> power[i]);
  }

  /** Returns half the power of the sum or the difference of two channels. */
  private double[] mixed(int one, int other, int sign) {
    float[] first = real(one, one);
    float[] second = real(other, other);
    float[] cross = real(one, other);
    return each(i -> (first[i] + second[i]) / 2.0 + sign * cross[i]);
  }

  private double[] each(IntToDoubleFunction pixel) {
    return IntStream.range(0, elements.get(0).length).mapToDouble(pixel).toArray();
  }

  private float[] real(int row, int column) {
    return elements.get(kind.elements().indexOf(new Element(row, column, false)));
  }
}
