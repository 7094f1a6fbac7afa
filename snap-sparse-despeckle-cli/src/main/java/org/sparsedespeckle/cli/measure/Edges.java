package org.sparsedespeckle.cli.measure;

import org.sparsedespeckle.core.Region;

/** The sums behind EPI and EPD-ROA, which compare the local contrast of two amplitude images. */
final class Edges {
  private final Moments laplacianBefore = new Moments();
  private final Moments laplacianAfter = new Moments();
  private final Moments laplacianProduct = new Moments();
  private final Quotients horizontal = new Quotients();
  private final Quotients vertical = new Quotients();

  /** Adds a tile of two images that have NaN in the same places. */
  Edges add(Frame frame, double[] before, double[] after) {
    int down = frame.stride();
    frame.forEach(
        frame.inset(1, 1, 1, 1),
        i -> {
          double first = laplacian(before, i, down);
          double second = laplacian(after, i, down);
          laplacianBefore.add(first);
          laplacianAfter.add(second);
          laplacianProduct.add(first * second);
        });
    horizontal.add(frame, frame.inset(0, 0, 1, 0), 1, before, after);
    vertical.add(frame, frame.inset(0, 0, 0, 1), down, before, after);
    return this;
  }

  Edges merge(Edges other) {
    laplacianBefore.merge(other.laplacianBefore);
    laplacianAfter.merge(other.laplacianAfter);
    laplacianProduct.merge(other.laplacianProduct);
    horizontal.merge(other.horizontal);
    vertical.merge(other.vertical);
    return this;
  }

  /** Returns the correlation of the Laplacians, which is NaN if either is constant. */
  double epi() {
    double spread = Math.sqrt(laplacianBefore.variance() * laplacianAfter.variance());
    double covariance = laplacianProduct.mean() - laplacianBefore.mean() * laplacianAfter.mean();
    return spread > 0 ? covariance / spread : Double.NaN;
  }

  double epdRoaHorizontal() {
    return horizontal.after / horizontal.before;
  }

  double epdRoaVertical() {
    return vertical.after / vertical.before;
  }

  private static double laplacian(double[] image, int i, int down) {
    return image[i - 1] + image[i + 1] + image[i - down] + image[i + down] - 4 * image[i];
  }

  /** Each pixel over its next neighbour, summed where all four values are positive. */
  private static final class Quotients {
    double before;
    double after;

    void add(Frame frame, Region part, int step, double[] first, double[] second) {
      frame.forEach(
          part,
          i -> {
            if (first[i] > 0 && first[i + step] > 0 && second[i] > 0 && second[i + step] > 0) {
              before += first[i] / first[i + step];
              after += second[i] / second[i + step];
            }
          });
    }

    void merge(Quotients other) {
      before += other.before;
      after += other.after;
    }
  }
}
