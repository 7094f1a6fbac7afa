package org.sparsedespeckle.core.internal.encoding;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.core.internal.raster.Plane;

/** Takes the scale of a stretched logarithm from its speckle. */
final class StretchScale {
  /** The natural logarithms of intensity and amplitude, and the decimal ones. */
  private static final double[] LOGARITHMS = {4.343, 8.686, 10, 20};

  /** About the error of the estimate, within which a usual scale is the likelier one. */
  private static final double ERROR = 0.15;

  private static final int WHITE = 255;

  /** The share of a picture that is black, and that which is white. */
  private static final double CLIPPED = 0.001;

  private StretchScale() {}

  /**
   * Returns the decibels in one step of a band's numbers. The networks see them as a picture, since
   * they would else lean on the usual level of a scene.
   */
  static double scale(SampledBand band) {
    SampleDistribution values = band.values();
    boolean bytes = values.min() >= 0 && values.max() <= WHITE && values.areWhole();
    double black = bytes ? 0 : values.quantile(CLIPPED);
    double step = bytes ? 1 : (values.quantile(1 - CLIPPED) - black) / WHITE;
    List<Plane> windows = band.windows().stream().map(w -> picture(w, black, step)).toList();
    double free = FormOdds.of(FormFeatures.of(windows)).scale() / step;
    return DoubleStream.concat(DoubleStream.of(decimal(free)), DoubleStream.of(LOGARITHMS))
        .filter(usual -> Math.abs(free / usual - 1) < ERROR)
        .findFirst()
        .orElse(BigDecimal.valueOf(free).round(new MathContext(2)).doubleValue());
  }

  /** Returns the nearest of 1, 0.1, 0.01 and so on. */
  static double decimal(double scale) {
    return 1 / StrictMath.pow(10, Math.max(Math.rint(-StrictMath.log10(scale)), 0));
  }

  private static Plane picture(Plane window, double black, double step) {
    Plane greys = window.copy(window.region());
    for (int y = greys.top(); y < greys.bottom(); y++) {
      float[] row = greys.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) Math.max(0, Math.min(Math.rint((row[i] - black) / step), WHITE));
      }
    }
    return greys;
  }
}
