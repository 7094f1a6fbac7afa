package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sparsedespeckle.core.Chips.scene;
import static org.sparsedespeckle.core.Chips.speckle;
import static org.sparsedespeckle.core.Chips.speckled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.scenes.Chip;

/** The blind estimates of looks and correlation. */
class EstimateTest {
  private static Estimate estimate(Chip image) {
    return Despeckler.prepare(image, Settings.defaults()).estimate();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0",
    "1, 0.35",
    "1, 0.6",
    "2, 0.2",
    "3, 0.6",
    "4.4, 0",
    "4.4, 0.55",
    "8, 0.4",
    "16, 0",
    "16, 0.5"
  })
  void looksAndCorrelationAreFoundInATexturedScene(double looks, double correlation) {
    Estimate estimate = estimate(speckled(scene(400, 400), looks, correlation, 11));
    assertThat(estimate.looks()).isCloseTo(looks, withinPercentage(10));
    assertThat(estimate.correlationX()).isCloseTo(correlation, within(0.05));
    assertThat(estimate.correlationY()).isCloseTo(correlation, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"16, 0", "50, 0", "50, 0.5", "900, 0"})
  void aSmoothedPartDoesNotKeepTheRestFromBeingFiltered(double looks, double correlation) {
    Chip smooth = speckle(256, 256, looks, correlation, 12);
    Chip image =
        speckle(256, 256, 4, correlation, 13).map((x, y, v) -> x < 48 ? smooth.get(x, y) : v);
    assertThat(estimate(image).looks()).isCloseTo(4, withinPercentage(10));
    assertThat(image.filtered().crop(new Region(64, 0, 192, 256)).looks()).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-4", "16, 1e8"})
  void aRockThatNoWindowMeetsIsFoundAndFiltered(double looks, double level) {
    Chip noisy = speckle(60, 50, looks, 0.5, 16).map((x, y, v) -> level * v);
    Region island = new Region(1000, 1000, 60, 50);
    Despeckler filter = Despeckler.prepare(new Sea(island, noisy), Settings.defaults());
    assertThat(filter.estimate().looks()).isCloseTo(looks, withinPercentage(25));
    assertThat(filter.estimate().correlationX()).isCloseTo(0.5, within(0.12));
    Chip result = Chip.of(SampleSource.of(filter.filter(island), 60, 50));
    assertThat(result.looks()).isGreaterThan(30 * noisy.looks());
    assertThat(result.mean()).isCloseTo(noisy.mean(), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "3000, 2500", "5400, 1900"})
  void anIslandInAWholeSceneIsFoundAndMeasured(int x, int y) {
    Sea sea = new Sea(new Region(x, y, 600, 400), speckle(600, 400, 4.4, 0.5, 17));
    Estimate estimate = Despeckler.prepare(sea, Settings.defaults()).estimate();
    assertThat(estimate.looks()).isCloseTo(4.4, withinPercentage(10));
    assertThat(estimate.correlationX()).isCloseTo(0.5, within(0.07));
  }

  /** A scene of no-data around one image. */
  private record Sea(Region island, Chip land) implements SampleSource {
    @Override
    public int width() {
      return 6000;
    }

    @Override
    public int height() {
      return 4000;
    }

    @Override
    public float[] read(Region region) {
      float[] samples = new float[region.size()];
      for (int i = 0; i < samples.length; i++) {
        int x = region.x() + i % region.width() - island.x();
        int y = region.y() + i / region.width() - island.y();
        boolean inside = x >= 0 && y >= 0 && x < island.width() && y < island.height();
        samples[i] = inside ? land.get(x, y) : Float.NaN;
      }
      return samples;
    }
  }

  @Test
  void fineLandBesideCalmWaterInAnAveragedSceneIsNotTakenForSpeckle() {
    Chip land = speckle(256, 256, 40, 0.2, 14);
    Chip image = speckled(land.map((x, y, v) -> x < 48 ? 0.1 : v), 300, 0, 15);
    assertThat(estimate(image).looks()).isCloseTo(300, withinPercentage(10));
  }
}
