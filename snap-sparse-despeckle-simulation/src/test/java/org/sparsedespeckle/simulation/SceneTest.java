package org.sparsedespeckle.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

class SceneTest {
  private static final int SIDE = 512;
  private static final Region CORNER = new Region(0, 0, SIDE, SIDE);
  private static final float WATER = 0.01f;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theFirstCornerHoldsLandWaterAndShipsOfBothSizes(long seed) {
    float[] scene = new Scene(SIDE, SIDE, seed).read(CORNER);
    double water = IntStream.range(0, scene.length).filter(i -> scene[i] == WATER).count();
    int[] wetSidesOfBrightPixels =
        IntStream.range(SIDE, scene.length - SIDE)
            .filter(i -> scene[i] >= 1)
            .map(
                i ->
                    (int)
                        IntStream.of(-SIDE, -1, 1, SIDE).filter(d -> scene[i + d] == WATER).count())
            .toArray();

    assertThat(water / scene.length).isBetween(0.15, 0.45);
    // Roofs have no wet side, the flank of a ship has one, and a boat of one pixel has four.
    assertThat(wetSidesOfBrightPixels).contains(0, 1, 4);
    assertThat(IntStream.range(0, scene.length).allMatch(i -> scene[i] >= WATER && scene[i] <= 10))
        .isTrue();
  }

  @Test
  void aPixelDependsOnPositionAndSeedAlone() {
    SampleSource whole = SampleSource.of(new Scene(SIDE, SIDE, 1).read(CORNER), SIDE, SIDE);
    Region part = new Region(301, 257, 90, 41);

    assertThat(new Scene(25_000, 17_000, 1).read(part)).isEqualTo(whole.read(part));
    assertThat(new Scene(SIDE, SIDE, 2).read(part)).isNotEqualTo(whole.read(part));
  }

  @Test
  void theFarCornerOfAWholeSceneIsStillVaried() {
    float[] far = new Scene(25_000, 17_000, 1).read(new Region(24_000, 16_999, 1000, 1));
    assertThat(IntStream.range(0, far.length).mapToDouble(i -> far[i]).distinct().count())
        .isGreaterThan(300);
  }
}
