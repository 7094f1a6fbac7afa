package org.sparsedespeckle.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.simulation.Speckle;

class FlatWindowTest {
  @Test
  void findsTheOneFlatFieldWhereFourTilesMeet() {
    Channel image =
        speckled((x, y) -> x >= 240 && x < 272 && y >= 240 && y < 272 || (x + y) % 7 < 4 ? 1 : 9);
    assertThat(FlatWindow.find(image)).contains(new Region(240, 240, 32, 32));
  }

  /** The left is filled, or saturated but for a few pixels. */
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 0, 255})
  void avoidsAreasWithoutSpeckle(double left) {
    Channel speckle = speckled((x, y) -> 30);
    Channel image =
        TestChannels.of(
            300,
            300,
            (x, y) -> x < 192 && (x + y) % 50 > 0 ? left : TestChannels.at(speckle, x, y));
    assertThat(FlatWindow.find(image).orElseThrow().x()).isGreaterThanOrEqualTo(192);
  }

  @Test
  void findsNoneInASmallOrConstantImage() {
    assertThat(FlatWindow.find(TestChannels.of(31, 200, (x, y) -> 1 + x + y))).isEmpty();
    assertThat(FlatWindow.find(TestChannels.of(64, 64, (x, y) -> 1))).isEmpty();
  }

  private static Channel speckled(DoubleBinaryOperator clean) {
    return new Channel(
        Speckle.white(4, 1).over(TestChannels.of(300, 300, clean).source()), Unit.INTENSITY);
  }
}
