package org.sparsedespeckle.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sparsedespeckle.scenes.Chip;

/** The elements of a simulated polarimetric matrix. */
record MatrixScene(List<Chip> elements) {
  /** The power of the first channel, and its coherence and phase with the last. */
  record Cover(double power, double coherence, double phase) {}

  /** One real number of the upper triangle. */
  record Element(int row, int column, boolean imaginary) {
    /** Returns the elements in SNAP's order. */
    static List<Element> all(int size) {
      return IntStream.range(0, 2 * size * size)
          .mapToObj(i -> new Element(i / 2 / size, i / 2 % size, i % 2 == 1))
          .filter(e -> e.column > e.row || (e.column == e.row && !e.imaginary))
          .toList();
    }
  }

  /** A cover for each pixel. */
  interface Land {
    Cover at(int x, int y);
  }

  /**
   * Draws a scene. The channels in the middle have a tenth of the power.
   *
   * @param basis changes a scattering vector, whose entries are real and imaginary in turn
   */
  static MatrixScene draw(
      int size, int width, int height, int looks, Land land, UnaryOperator<double[]> basis) {
    Random random = new Random(size);
    List<Element> order = Element.all(size);
    float[][] sums = new float[order.size()][width * height];
    for (int i = 0; i < width * height * looks; i++) {
      int pixel = i / looks;
      double[] k = basis.apply(vector(size, land.at(pixel % width, pixel / width), random));
      for (int e = 0; e < sums.length; e++) {
        int a = 2 * order.get(e).row();
        int b = 2 * order.get(e).column();
        double product =
            order.get(e).imaginary()
                ? k[a + 1] * k[b] - k[a] * k[b + 1]
                : k[a] * k[b] + k[a + 1] * k[b + 1];
        sums[e][pixel] += (float) (product / looks);
      }
    }
    List<Chip> elements = new ArrayList<>();
    for (float[] sum : sums) {
      elements.add(Chip.of(SampleSource.of(sum, width, height)));
    }
    return new MatrixScene(elements);
  }

  static MatrixScene draw(int size, int width, int height, int looks, Land land) {
    return draw(size, width, height, looks, land, k -> k);
  }

  private static double[] vector(int size, Cover cover, Random random) {
    double[] k = new double[2 * size];
    for (int i = 0; i < k.length; i++) {
      boolean middle = i >= 2 && i < k.length - 2;
      k[i] = random.nextGaussian() * Math.sqrt(cover.power() * (middle ? 0.05 : 0.5));
    }
    double own = Math.sqrt(1 - cover.coherence() * cover.coherence());
    double cos = cover.coherence() * Math.cos(cover.phase());
    double sin = cover.coherence() * Math.sin(cover.phase());
    k[k.length - 2] = own * k[k.length - 2] + cos * k[0] + sin * k[1];
    k[k.length - 1] = own * k[k.length - 1] + cos * k[1] - sin * k[0];
    return k;
  }

  Chip get(int element) {
    return elements.get(element);
  }

  MatrixScene map(UnaryOperator<Chip> change) {
    return new MatrixScene(elements.stream().map(change).toList());
  }

  MatrixScene with(int element, Chip other) {
    List<Chip> changed = new ArrayList<>(elements);
    changed.set(element, other);
    return new MatrixScene(changed);
  }

  List<Despeckler> prepare() {
    return Despeckler.prepareMatrix(elements, Settings.defaults(), done -> {});
  }

  MatrixScene filtered() {
    List<Despeckler> filters = prepare();
    return new MatrixScene(
        IntStream.range(0, filters.size()).mapToObj(i -> get(i).through(filters.get(i))).toList());
  }

  /** Returns the least of the leading minors of a pixel's matrix of size 2 or 3. */
  double leastMinor(int x, int y) {
    double[] m = elements.stream().mapToDouble(element -> element.get(x, y)).toArray();
    double second = m[0] * m[m.length == 4 ? 3 : 5] - m[1] * m[1] - m[2] * m[2];
    if (m.length == 4) {
      return Math.min(m[0], second);
    }
    double cycle = (m[1] * m[6] - m[2] * m[7]) * m[3] + (m[1] * m[7] + m[2] * m[6]) * m[4];
    double third =
        second * m[8]
            + 2 * cycle
            - m[0] * (m[6] * m[6] + m[7] * m[7])
            - m[5] * (m[3] * m[3] + m[4] * m[4]);
    return Math.min(m[0], Math.min(second, third));
  }
}
