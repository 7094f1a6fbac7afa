package org.sparsedespeckle.cli.measure;

import java.util.function.DoubleBinaryOperator;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/**
 * Intensity images for the tests. The three fixed ones span four tiles, and are exact in float32:
 *
 * <pre>
 * y, x = numpy.indices((270, 300))
 * clean = 20.0 + (x // 40 * 37 + y // 30 * 53) % 230
 * noisy = clean * (1 + (x * x * 7 + y * y * 13 + x * y * 5 + x) % 61) / 32
 * filtered = (3 * clean + noisy) / 4 + x % 3
 * </pre>
 */
final class TestChannels {
  static final Channel CLEAN = of(300, 270, TestChannels::clean);
  static final Channel NOISY = of(300, 270, TestChannels::noisy);
  static final Channel FILTERED =
      of(300, 270, (x, y) -> (3 * clean(x, y) + noisy(x, y)) / 4 + x % 3);

  private TestChannels() {}

  static Channel of(int width, int height, DoubleBinaryOperator pixel) {
    float[] samples = new float[width * height];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) pixel.applyAsDouble(i % width, Math.floorDiv(i, width));
    }
    return new Channel(SampleSource.of(samples, width, height), Unit.INTENSITY);
  }

  static double at(Channel image, double x, double y) {
    return image.intensity(new Region((int) x, (int) y, 1, 1))[0];
  }

  static Channel in(Unit unit, Channel image) {
    return new Channel(image.in(unit), unit);
  }

  /** Returns an image with a border of one value around it. */
  static Channel framed(Channel image, int margin, double border) {
    int width = image.source().width();
    int height = image.source().height();
    return of(
        width + 2 * margin,
        height + 2 * margin,
        (x, y) ->
            x >= margin && y >= margin && x < width + margin && y < height + margin
                ? at(image, x - margin, y - margin)
                : border);
  }

  private static double clean(double x, double y) {
    return 20 + (Math.floor(x / 40) * 37 + Math.floor(y / 30) * 53) % 230;
  }

  private static double noisy(double x, double y) {
    return clean(x, y) * (1 + (x * x * 7 + y * y * 13 + x * y * 5 + x) % 61) / 32;
  }
}
