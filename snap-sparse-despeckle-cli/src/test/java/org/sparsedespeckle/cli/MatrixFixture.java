package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.MatrixKind.Element;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;

/** Correlated complex channels, and the matrices that they form. */
abstract class MatrixFixture extends FilterFixture {
  static final int SIDE = 48;
  static final List<String> C2 = MatrixKind.C2.names("");

  /** Returns the i and the q of each channel in turn. They are whole, so products are exact. */
  static float[][] channels(int count) {
    Random random = new Random(count);
    float[][] parts = new float[2 * count][SIDE * SIDE];
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < SIDE * SIDE; i++) {
        double shared = part < 2 ? 0 : 0.5 * parts[part % 2][i];
        parts[part][i] = (float) Math.rint(shared + 300 * random.nextGaussian() / (1 + part / 2.0));
      }
    }
    return parts;
  }

  /** Returns the covariance of some channels, in SNAP's order. */
  static float[][] covariance(float[][] parts) {
    List<Element> elements = Element.all(parts.length / 2);
    float[][] matrix = new float[elements.size()][SIDE * SIDE];
    for (int e = 0; e < matrix.length; e++) {
      int row = 2 * elements.get(e).row();
      int column = 2 * elements.get(e).column();
      for (int i = 0; i < SIDE * SIDE; i++) {
        matrix[e][i] =
            elements.get(e).imaginary()
                ? parts[row + 1][i] * parts[column][i] - parts[row][i] * parts[column + 1][i]
                : parts[row][i] * parts[column][i] + parts[row + 1][i] * parts[column + 1][i];
      }
    }
    return matrix;
  }

  /** Returns what core makes of a matrix. */
  static float[][] filtered(float[][] matrix) {
    List<SampleSource> sources =
        Stream.of(matrix).map(e -> SampleSource.of(e, SIDE, SIDE)).toList();
    return Despeckler.prepareMatrix(sources, Settings.defaults(), done -> {}).stream()
        .map(filter -> filter.filter(new Region(0, 0, SIDE, SIDE)))
        .toArray(float[][]::new);
  }

  static float[][] bands(Path path) throws IOException {
    try (ImageFile image = ImageFile.open(path)) {
      return image.bands().stream().map(b -> b.read(TestImages.all(image))).toArray(float[][]::new);
    }
  }

  static List<String> names(Path path) throws IOException {
    try (ImageFile image = ImageFile.open(path)) {
      return image.bands().stream().map(band -> band.name().orElse("")).toList();
    }
  }

  static void assertRefused(Result result, String words) {
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(words);
  }
}
