package org.sparsedespeckle.core.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;

class YeoJohnsonTest {
  @ParameterizedTest
  @CsvSource({
    "0.5, 3, 2",
    "0, 1, 0.6931471806",
    "1.5, -3, -2",
    "2, -1, -0.6931471806",
    "1, -7, -7"
  })
  void eachBranchHasItsValue(double lambda, double x, double expected) {
    assertThat(new YeoJohnson(lambda).apply(x)).isCloseTo(expected, within(1e-9));
  }

  @Property(tries = 300, seed = "1")
  void theInverseIsExactAndTheSlopeTrue(
      @ForAll @DoubleRange(max = 2) double lambda,
      @ForAll @DoubleRange(min = -30, max = 30) double x) {
    YeoJohnson power = new YeoJohnson(lambda);
    assertThat(power.invert(power.apply(x))).isCloseTo(x, within(1e-9));
    assertThat(power.slope(x))
        .isCloseTo((power.apply(x + 1e-6) - power.apply(x - 1e-6)) / 2e-6, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 1.52})
  void theSearchFindsTheLambdaThatMadeTheData(double lambda) {
    double[] normal = IntStream.rangeClosed(-600, 600).mapToDouble(i -> i / 100.0).toArray();
    double[] values = Arrays.stream(normal).map(new YeoJohnson(lambda)::invert).toArray();
    double[] weights = Arrays.stream(normal).map(z -> Math.exp(-z * z / 2)).toArray();
    assertThat(YeoJohnson.search(values, weights).lambda()).isCloseTo(lambda, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4, 16})
  void theCurveIsUnbiasedAndQuieterThanTheLogarithm(double looks) {
    SpeckleCurve curve = new SpeckleCurve(looks, false);
    assertThat(new GammaLaw(looks).mean(t -> curve.apply((float) t))).isCloseTo(0, within(1e-4));
    assertThat(curve.sigma)
        .isStrictlyBetween((float) (1 / Math.sqrt(looks)), new SpeckleCurve(looks, true).sigma);
  }
}
