package org.sparsedespeckle.core.internal.speckle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpeckleLawTest {
  @Test
  void oneLookHasTheExponentialLawsFigures() {
    GammaLaw law = new GammaLaw(1);
    double euler = 0.5772156649;
    assertThat(law.mean(t -> t)).isCloseTo(-euler, within(1e-6));
    assertThat(law.mean(t -> (t + euler) * (t + euler)))
        .isCloseTo(Math.PI * Math.PI / 6, within(1e-6));
    assertThat(law.variation(0.5)).isCloseTo(4 / Math.PI - 1, within(1e-6));
    assertThat(Math.exp(law.quantile(1 - 1e-7))).isCloseTo(-Math.log(1e-7), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 4.4, 100, 100_000})
  void looksFollowFromTheAmplitudesVariation(double looks) {
    GammaLaw law = new GammaLaw(looks);
    assertThat(law.mean(Math::exp)).isCloseTo(1, within(1e-6));
    assertThat(GammaLaw.looksOf(law.variation(0.5), 0.5)).isCloseTo(looks, withinPercentage(0.01));
  }

  @Test
  void pairsOfNeighboursAreLessCorrelated() {
    // Sums of pairs have variance 2 + 2 * 0.5, and neighbouring sums share one term of 0.5.
    Correlation half = Correlation.of(1, 0, (dx, dy) -> dx == 0 ? 1 : 0.5);
    assertThat(half.averaged(2, 2).at(1, 0)).isCloseTo(0.5 / 3, within(1e-12));
    assertThat(Arrays.stream(half.spectrum(9)).sum()).isCloseTo(81, within(1e-9));
  }
}
