package org.sparsedespeckle.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammaFitTest {
  /**
   * A law of shape k and scale 2 has the mean 2k and the mean log scipy.special.digamma(k) + log 2.
   */
  @ParameterizedTest
  @CsvSource({
    "0.01, -100.56088545786868",
    "0.5, -1.9635100260214235",
    "1, -0.5772156649015329",
    "4, 1.2561176684318003",
    "999, 6.906254194647811",
    "50000, 10.81976828437695"
  })
  void theFitFindsALawFromItsExpectations(double shape, double digamma) {
    GammaFit law = GammaFit.fit(2 * shape, digamma + Math.log(2));
    assertThat(law.shape()).isCloseTo(shape, withinPercentage(1e-4));
    assertThat(law.theta()).isCloseTo(2, withinPercentage(1e-4));
  }

  /** Two looks have the survival function (1 + 2x) exp(-2x). */
  @Test
  void givesTheProbabilityOfAnInterval() {
    assertThat(GammaFit.speckle(2).probability(0.5, 1))
        .isCloseTo(2 * Math.exp(-1) - 3 * Math.exp(-2), within(1e-12));
  }

  @Test
  void constantAndEmptySamplesHaveNoDensity() {
    assertThat(GammaFit.fit(1, 0).isProper()).isFalse();
    assertThat(GammaFit.fit(Double.NaN, Double.NaN).isProper()).isFalse();
  }
}
