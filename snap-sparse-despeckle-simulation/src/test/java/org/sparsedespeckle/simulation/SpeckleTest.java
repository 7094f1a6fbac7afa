package org.sparsedespeckle.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

class SpeckleTest {
  private static final int SIDE = 640;
  private static final Region AREA = new Region(0, 0, SIDE, SIDE);

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0",
    "4, 0, 0",
    "0.5, 0, 0",
    "1000, 0, 0",
    "1, 0.5, 0.3",
    "4, 0, 0.6",
    "0.5, 0.4, 0.4",
    "1.1, 0.6, 0.05",
    "4.4, 0.3, 0.5",
    "2, 0.95, 0",
    "300, 0.5, 0.2"
  })
  void hasTheLooksAndCorrelationAskedFor(double looks, double alongX, double alongY) {
    float[] speckle = Speckle.correlated(looks, alongX, alongY, 1).read(AREA);
    double mean =
        IntStream.range(0, speckle.length).mapToDouble(i -> speckle[i]).sum() / AREA.size();
    double variance = covariance(speckle, 0);

    assertThat(mean).isCloseTo(1, within(0.012 / Math.sqrt(looks)));
    assertThat(1 / variance).isCloseTo(looks, withinPercentage(3));
    assertThat(covariance(speckle, 1) / variance).isCloseTo(alongX, within(0.01));
    assertThat(covariance(speckle, SIDE) / variance).isCloseTo(alongY, within(0.01));
  }

  /** The quantiles are scipy.stats.gamma.ppf(p, looks, scale=1 / looks). */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.001, 1.570797e-06",
    "0.5, 0.5, 0.4549364",
    "0.5, 0.9999, 15.13671",
    "4.4, 0.001, 0.1238974",
    "4.4, 0.5, 0.9253483",
    "4.4, 0.9999, 3.789274",
    "40, 0.001, 0.5814984",
    "40, 0.5, 0.9916791",
    "40, 0.9999, 1.697282"
  })
  void followsTheGammaLaw(double looks, double p, double quantile) {
    assertThat(new QuantileMap(1, looks).apply(-Math.log1p(-p)))
        .isCloseTo(quantile, withinPercentage(0.02));

    float[] speckle = Speckle.correlated(looks, 0.3, 0.3, 2).read(AREA);
    double below = IntStream.range(0, speckle.length).filter(i -> speckle[i] < quantile).count();
    assertThat(below / AREA.size()).isCloseTo(p, within(6 * Math.sqrt(p * (1 - p)) / SIDE));
  }

  /** In a radar's single look the logarithms correlate by Li2(r) / Li2(1), 0.354 for r = 1/2. */
  @Test
  void singleLookHasTheJointLawOfRadarSpeckle() {
    float[] logs = Speckle.correlated(1, 0.5, 0, 3).read(AREA);
    double eulerGamma = 0.5772157;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = (float) (Math.log(logs[i]) + eulerGamma + 1);
    }
    assertThat(covariance(logs, 1) / covariance(logs, 0)).isCloseTo(0.354, within(0.008));
  }

  @Property(tries = 20, seed = "1")
  void aPixelDoesNotDependOnTheRegion(
      @ForAll @IntRange(max = 279) int x, @ForAll @IntRange(max = 279) int y) {
    Speckle speckle = Speckle.correlated(1.5, 0.6, 0.2, 4);
    SampleSource whole = SampleSource.of(speckle.read(new Region(0, 0, 300, 300)), 300, 300);
    Region part = new Region(x, y, 20, 7);
    assertThat(speckle.read(part)).isEqualTo(whole.read(part));
  }

  static Stream<Named<LongFunction<Speckle>>> kinds() {
    return Stream.of(
        Named.of("white", seed -> Speckle.white(1, seed)),
        Named.of("correlated", seed -> Speckle.correlated(4, 0.4, 0.4, seed)),
        Named.of("many looks", seed -> Speckle.correlated(12.5, 0.4, 0.2, seed)),
        Named.of("focused", seed -> Speckle.focused(4, 0.8, 0.8, 0.75, seed)));
  }

  /** Small seeds are also the numbers of the fields that make up the looks. */
  @ParameterizedTest
  @MethodSource("kinds")
  void allSeedsAreIndependent(LongFunction<Speckle> kind) {
    List<float[]> speckle =
        LongStream.of(-2, -1, 0, 1, 2, 3, 5, 6, 1001, 1002, Long.MIN_VALUE)
            .mapToObj(seed -> kind.apply(seed).read(new Region(0, 0, 256, 256)))
            .toList();
    for (int a = 0; a < speckle.size(); a++) {
      for (int b = 0; b < a; b++) {
        float[] first = speckle.get(a);
        float[] second = speckle.get(b);
        double product =
            IntStream.range(0, first.length)
                .mapToDouble(i -> (first[i] - 1.0) * (second[i] - 1.0))
                .sum();
        assertThat(product / first.length / covariance(first, 0)).isCloseTo(0, within(0.025));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Unit.class)
  void multipliesThePowerInEveryUnit(Unit unit) {
    Speckle speckle = Speckle.white(2, 7);
    Region row = new Region(0, 0, 2, 1);
    float[] clean = {(float) unit.fromIntensity(0.04), Float.NaN};
    float[] noisy = speckle.over(SampleSource.of(clean, 2, 1), unit).read(row);

    assertThat(unit.toIntensity(noisy[0]))
        .isCloseTo(0.04 * speckle.read(row)[0], withinPercentage(0.001));
    assertThat(noisy[1]).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0, looks", "NaN, 0, looks", "1, 0.96, correlation", "1, -0.1, correlation"})
  void refusesValuesOutOfRange(double looks, double correlation, String named) {
    assertThatThrownBy(() -> Speckle.correlated(looks, 0, correlation, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(named);
  }

  private static double covariance(float[] unitMean, int lag) {
    return IntStream.range(lag, unitMean.length)
        .mapToDouble(i -> (unitMean[i] - 1.0) * (unitMean[i - lag] - 1.0))
        .average()
        .orElseThrow();
  }
}
