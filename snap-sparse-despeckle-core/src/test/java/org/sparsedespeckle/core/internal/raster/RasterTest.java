package org.sparsedespeckle.core.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.simulation.Speckle;

class RasterTest {
  @Property(tries = 500, seed = "1")
  void logAndExpAreGoodToAFloat(@ForAll @DoubleRange(min = -80, max = 80) double value) {
    float x = (float) value;
    assertThat((double) FastMath.exp(x)).isCloseTo(Math.exp(x), withinPercentage(1e-4));
    assertThat((double) FastMath.log((float) Math.exp(x)))
        .isCloseTo(x, within(3e-7 * (1 + Math.abs(x))));
  }

  @Test
  void logAndExpPassNaNOnAndStayFinite() {
    assertThat(FastMath.log(Float.NaN)).isNaN();
    assertThat(FastMath.exp(Float.NaN)).isNaN();
    assertThat(FastMath.log(0)).isFinite();
    assertThat(FastMath.exp(1e9f)).isFinite();
    assertThat(FastMath.exp(-1e9f)).isPositive();
  }

  @Property(tries = 20, seed = "2")
  void aBlurIsTheWeightedMeanOfThePixelsPresent(@ForAll @IntRange(max = 30) int holes) {
    Region region = new Region(-3, 5, 20, 30);
    float[] values = Speckle.white(1, holes).read(region);
    new Random(holes).ints(holes, 0, values.length).forEach(i -> values[i] = Float.NaN);
    Plane plane = Plane.of(region, values);
    Plane blurred = Blur.gaussian(1.2).apply(plane, region.grow(2 - holes % 8));
    for (int y = blurred.top(); y < blurred.bottom(); y++) {
      for (int x = blurred.left(); x < blurred.right(); x++) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < 49; i++) {
          float value = plane.getOrNaN(x + i % 7 - 3, y + i / 7 - 3);
          double weight = Math.exp(-Math.pow(Math.hypot(i % 7 - 3, i / 7 - 3) / 1.2, 2) / 2);
          sum += Float.isNaN(value) ? 0 : weight * value;
          total += Float.isNaN(value) ? 0 : weight;
        }
        assertThat((double) blurred.get(x, y)).isCloseTo(sum / total, within(1e-5));
      }
    }
  }
}
