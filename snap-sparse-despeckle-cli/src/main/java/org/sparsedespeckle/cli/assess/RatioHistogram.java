package org.sparsedespeckle.cli.assess;

import static org.sparsedespeckle.cli.measure.RatioStatistics.BINS_PER_UNIT;
import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsedespeckle.cli.measure.GammaFit;
import org.sparsedespeckle.cli.measure.RatioStatistics;

/**
 * The ratio's histogram and two gamma laws, as SVG geometry in a plot of 600 x 260 units.
 *
 * @param bars a path
 * @param ideal the points of the speckle's law
 * @param fitted the points of the fitted law, or none if there is no such law
 */
record RatioHistogram(String bars, String ideal, String fitted, List<Tick> across, List<Tick> up) {
  private static final double WIDTH = 600;
  private static final double HEIGHT = 260;
  private static final int BARS = 80;

  record Tick(String position, String label) {}

  static RatioHistogram of(RatioStatistics ratio, double looks) {
    // The axis ends at a whole ratio, about five standard deviations above 1.
    int end = (int) Math.min(Math.ceil(1 + 5 / Math.sqrt(looks)), RatioStatistics.MAX_RATIO);
    int binsPerBar = end * BINS_PER_UNIT / BARS;
    double[] measured =
        IntStream.range(0, BARS)
            .mapToDouble(i -> ratio.share(i * binsPerBar, (i + 1) * binsPerBar) * BARS / end)
            .toArray();
    double[] ideal = densities(GammaFit.speckle(looks), end);
    double[] fitted = densities(ratio.fit(), end);
    double highest =
        Stream.of(measured, ideal, fitted).flatMapToDouble(Arrays::stream).max().orElse(1);
    double top = 1.05 * highest;

    StringBuilder bars = new StringBuilder("M0," + y(0, top));
    for (int i = 0; i < BARS; i++) {
      bars.append('V').append(y(measured[i], top)).append('H').append(x(i + 1.0));
    }
    bars.append('V').append(y(0, top)).append('Z');

    double step = tickStep(top);
    return new RatioHistogram(
        bars.toString(),
        points(ideal, top),
        points(fitted, top),
        IntStream.rangeClosed(0, 2 * end)
            .mapToObj(i -> new Tick(x(i * BARS / (2.0 * end)), fixed(i / 2.0, 1)))
            .toList(),
        IntStream.rangeClosed(0, (int) (top / step))
            .mapToObj(i -> new Tick(y(i * step, top), fixed(i * step, step < 1 ? 1 : 0)))
            .toList());
  }

  /** Returns a law's mean density over each bar, which is finite even where the law is not. */
  private static double[] densities(GammaFit law, int end) {
    double width = end / (double) BARS;
    return IntStream.range(0, law.isProper() ? BARS : 0)
        .mapToDouble(i -> law.probability(i * width, (i + 1) * width) / width)
        .toArray();
  }

  private static String points(double[] densities, double top) {
    return IntStream.range(0, densities.length)
        .mapToObj(i -> x(i + 0.5) + "," + y(densities[i], top))
        .collect(Collectors.joining(" "));
  }

  private static double tickStep(double top) {
    return Stream.of(0.1, 0.2, 0.5, 1.0, 2.0, 5.0)
        .filter(step -> top / step < 7)
        .findFirst()
        .orElse(10.0);
  }

  private static String x(double bar) {
    return fixed(WIDTH * bar / BARS, 1);
  }

  private static String y(double density, double top) {
    return fixed(HEIGHT * (1 - density / top), 1);
  }
}
