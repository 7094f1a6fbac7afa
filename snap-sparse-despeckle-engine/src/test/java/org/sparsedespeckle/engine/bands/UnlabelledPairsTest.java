package org.sparsedespeckle.engine.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.ChipDataset;

class UnlabelledPairsTest {
  private static final int SIDE = 100;
  private static final List<BandInfo> BANDS =
      List.of(ChipDataset.info("band_1", ""), ChipDataset.info("band_2", ""));

  private final Random random = new Random(1);

  private static SampleSource band(IntToDoubleFunction pixel) {
    float[] samples = new float[SIDE * SIDE];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) pixel.applyAsDouble(i);
    }
    return SampleSource.of(samples, SIDE, SIDE);
  }

  private static boolean arePaired(IntToDoubleFunction first, IntToDoubleFunction second) {
    List<SampleSource> sources = List.of(band(first), band(second));
    return UnlabelledPairs.join(
                BANDS.stream().map(BandJob::of).toList(),
                BANDS,
                job -> sources.get(BANDS.indexOf(job.band())))
            .size()
        == 1;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 300})
  void findsIAndQAtAnyLevelAndBesideABorder(double level) {
    IntToDoubleFunction part =
        i -> i % SIDE < 30 ? 0 : level * (i < 5000 ? 1 : 5) * random.nextGaussian();
    assertThat(arePaired(part, part)).isTrue();
  }

  @Test
  void pairsNothingElse() {
    IntToDoubleFunction decibels = i -> -12 + 2 * random.nextGaussian();
    IntToDoubleFunction noiseRemoved = i -> -Math.log(random.nextDouble()) - 1;
    IntToDoubleFunction change = i -> 3 * random.nextGaussian();
    IntToDoubleFunction standardised =
        i -> (i / 1600 % 2 - 0.5) * 1.6 + 0.6 * random.nextGaussian();
    for (IntToDoubleFunction band : List.of(decibels, noiseRemoved, change, standardised)) {
      assertThat(arePaired(band, band)).isFalse();
    }
    assertThat(arePaired(i -> 50 * random.nextGaussian(), i -> 90 * random.nextGaussian()))
        .isFalse();
  }

  @Test
  void readsNoPixelWhereNamesDecide() {
    List<BandInfo> named = List.of(ChipDataset.info("VV", ""), ChipDataset.info("VH", ""));
    List<BandJob> jobs =
        UnlabelledPairs.join(
            named.stream().map(BandJob::of).toList(),
            named,
            job -> {
              throw new AssertionError(job);
            });
    assertThat(jobs).hasSize(2);
  }
}
