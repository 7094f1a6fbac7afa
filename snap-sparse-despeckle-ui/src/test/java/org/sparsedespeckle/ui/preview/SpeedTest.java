package org.sparsedespeckle.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.ui.source.PreviewSource;

class SpeedTest {
  private static final Region IMAGE = new Region(0, 0, 10_000, 10_000);
  private static final Region CROP = new Region(5000, 5000, 200, 200);

  @Test
  void doesNotChargeTheCropsOverlapToEveryPixel() {
    // 10 s a megapixel, with 50 pixels of margin: tiles of 1000 do 109 x 109 hundreds of work.
    Speed speed = Speed.measure(IMAGE, CROP, 1000, 100, region -> 1e-5 * region.grow(50).size());
    assertThat(speed.seconds(IMAGE, 1, new PreviewSource.Schedule(1000, 1)))
        .isCloseTo(1e-5 * 10_900 * 10_900, withinPercentage(0.1));
  }

  @Test
  void waitsForTheCompilerToWarmUp() {
    AtomicInteger slowdown = new AtomicInteger(16);
    Speed speed =
        Speed.measure(
            IMAGE,
            CROP,
            200,
            0,
            region -> 1e-6 * region.size() * slowdown.getAndUpdate(n -> Math.max(n / 2, 1)));
    assertThat(speed.secondsPerPixel()).isCloseTo(1e-6, withinPercentage(0.1));
  }

  @Test
  void growsToAWholeTileInsideTheImageWhereThatIsCheap() {
    List<Region> trials = new ArrayList<>();
    Region corner = new Region(9800, 0, 200, 200);
    Speed.measure(IMAGE, corner, 1000, 0, region -> trials.add(region) ? 1e-7 * region.size() : 0);
    assertThat(trials).last().isEqualTo(new Region(9000, 0, 1000, 1000));
  }

  @Test
  void triesSlowSettingsOnlyOnce() {
    AtomicInteger trials = new AtomicInteger();
    Speed speed = Speed.measure(IMAGE, CROP, 1000, 0, region -> 40.0 * trials.incrementAndGet());
    assertThat(trials).hasValue(1);
    assertThat(speed.secondsPerPixel()).isEqualTo(1e-3);
  }

  @Test
  void threadsShareTilesAndBandsButNotOneTile() {
    Speed speed = new Speed(1, 0);
    Region small = new Region(0, 0, 10, 10);
    assertThat(speed.seconds(small, 1, new PreviewSource.Schedule(10, 8))).isEqualTo(100);
    assertThat(speed.seconds(small, 2, new PreviewSource.Schedule(5, 4))).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, a few seconds",
    "7.4, a few seconds",
    "12.4, about 12 s",
    "43, about 45 s",
    "400, about 7 min",
    "7200, about 2.0 h"
  })
  void roundsATime(double seconds, String phrase) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Phrases.duration(seconds)).isEqualTo(phrase);
    } finally {
      Locale.setDefault(usual);
    }
  }
}
