package org.sparsedespeckle.engine.bands;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.MatrixKind.Element;

/**
 * Finds a matrix in 4, 9 or 16 bands without labels, in SNAP's order. Its diagonal is positive, and
 * each other term has either sign and is no greater than the diagonal allows.
 */
final class UnlabelledMatrix {
  /** Rounding and resampling leave a few pixels of a real matrix indefinite. */
  private static final double SLACK = 1.1;

  private static final double MOST_MISSES = 0.05;

  /** A term that is negative in fewer pixels than this is a power, not a correlation. */
  private static final double FEWEST_NEGATIVE = 0.002;

  private static final int FEWEST_PIXELS = 16;

  private UnlabelledMatrix() {}

  /** Returns the matrix that all the bands make, if they do. It reads a few small windows. */
  static Optional<MatrixJob> find(List<BandInfo> bands, Function<Part, SampleSource> samples) {
    if (!UnlabelledPairs.areOpen(bands)) {
      return Optional.empty();
    }

    return Stream.of(MatrixKind.C2, MatrixKind.C3, MatrixKind.C4)
        .filter(kind -> kind.elements().size() == bands.size())
        .filter(kind -> fits(kind.elements(), bands.stream().map(Part::of).map(samples).toList()))
        .map(kind -> MatrixJob.stored(kind, bands))
        .findFirst();
  }

  private static boolean fits(List<Element> elements, List<SampleSource> bands) {
    SampleSource first = bands.get(0);
    if (bands.stream().anyMatch(b -> b.width() != first.width() || b.height() != first.height())) {
      return false;
    }
    int pixels = 0;
    int misses = 0;
    int[] negative = new int[bands.size()];
    for (Region window : UnlabelledPairs.windows(first)) {
      float[][] read = bands.stream().map(band -> band.read(window)).toArray(float[][]::new);
      for (int i = 0; i < window.size(); i++) {
        if (Float.isFinite(read[0][i]) && read[0][i] != read[1][i]) {
          pixels++;
          misses += isMatrix(elements, read, i) ? 0 : 1;
          for (int band = 0; band < read.length; band++) {
            negative[band] += read[band][i] < 0 ? 1 : 0;
          }
        }
      }
      if (pixels >= FEWEST_PIXELS && misses > MOST_MISSES * pixels) {
        return false;
      }
    }
    int signed = 0;
    for (int count : negative) {
      signed += count > FEWEST_NEGATIVE * pixels ? 1 : 0;
    }
    return pixels >= FEWEST_PIXELS
        && 2L * signed > elements.stream().filter(e -> !e.isDiagonal()).count();
  }

  private static boolean isMatrix(List<Element> elements, float[][] read, int pixel) {
    double[] powers = new double[elements.size()];
    for (int i = 0; i < read.length; i++) {
      if (elements.get(i).isDiagonal()) {
        powers[elements.get(i).row()] = read[i][pixel];
      }
    }
    for (int i = 0; i < read.length; i++) {
      Element element = elements.get(i);
      double row = powers[element.row()];
      double size = element.imaginary() ? StrictMath.hypot(read[i - 1][pixel], read[i][pixel]) : 0;
      if (!(row >= 0 && size * size <= SLACK * row * powers[element.column()])) {
        return false;
      }
    }
    return true;
  }
}
