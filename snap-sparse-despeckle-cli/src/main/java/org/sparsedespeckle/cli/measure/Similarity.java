package org.sparsedespeckle.cli.measure;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;

/** Structural similarity in uniform 7 x 7 windows, with sample variances. */
final class Similarity {
  static final int RADIUS = 3;
  private static final int SIDE = 2 * RADIUS + 1;
  private static final double COUNT = SIDE * SIDE;

  /** A variance under this share of the squared mean is rounding error. */
  private static final double ROUNDING = 1e-13;

  private Similarity() {}

  /**
   * Returns the similarity of each window that is centred in the tile and holds no NaN.
   *
   * @param range the span of values that sets SSIM's two constants; 0 gives the scale-free SQI
   */
  static Moments of(Frame frame, double[] first, double[] second, double range) {
    Moments similarity = new Moments();
    Region centres = frame.inset(RADIUS, RADIUS, RADIUS, RADIUS);
    if (centres.size() == 0) {
      return similarity;
    }
    int columns = centres.width() + 2 * RADIUS;
    double[] firsts = new double[columns];
    double[] seconds = new double[columns];
    double[] squares = new double[columns];
    double[] products = new double[columns];
    for (int y = centres.y(); y < centres.y() + centres.height(); y++) {
      for (double[] sums : new double[][] {firsts, seconds, squares, products}) {
        Arrays.fill(sums, 0);
      }
      for (int row = y - RADIUS; row <= y + RADIUS; row++) {
        int start = frame.index(centres.x() - RADIUS, row);
        for (int x = 0; x < columns; x++) {
          double a = first[start + x];
          double b = second[start + x];
          firsts[x] += a;
          seconds[x] += b;
          squares[x] += a * a + b * b;
          products[x] += a * b;
        }
      }
      for (int x = 0; x < centres.width(); x++) {
        similarity.add(
            index(mean(firsts, x), mean(seconds, x), mean(squares, x), mean(products, x), range));
      }
    }
    return similarity;
  }

  private static double mean(double[] columnSums, int left) {
    double sum = 0;
    for (int x = left; x < left + SIDE; x++) {
      sum += columnSums[x];
    }
    return sum / COUNT;
  }

  private static double index(double a, double b, double squares, double product, double range) {
    double c1 = 0.01 * range * 0.01 * range;
    double c2 = 0.03 * range * 0.03 * range;
    double level = a * a + b * b;
    double spread = (squares - level) * COUNT / (COUNT - 1) + c2;
    double covariance = (product - a * b) * COUNT / (COUNT - 1);
    double brightness = level + c1 == 0 ? 1 : (2 * a * b + c1) / (level + c1);
    return spread <= ROUNDING * level ? brightness : brightness * (2 * covariance + c2) / spread;
  }
}
