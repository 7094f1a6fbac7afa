package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.MatrixScene.Cover;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.NoiseRemoval;
import org.sparsedespeckle.simulation.Speckle;

class SavedFilterTest {
  private static final Region PART = new Region(30, 70, 50, 40);
  private static final Chip GROUND = Grounds.farmland(128, 128, 1);

  private record Counted(Chip band, AtomicInteger reads) implements SampleSource {
    @Override
    public int width() {
      return band.width();
    }

    @Override
    public int height() {
      return band.height();
    }

    @Override
    public float[] read(Region region) {
      reads.incrementAndGet();
      return band.read(region);
    }
  }

  private static void assertRestores(List<Chip> bands, List<Despeckler> filters) {
    AtomicInteger reads = new AtomicInteger();
    byte[] saved = Despeckler.save(filters);

    List<Despeckler> restored =
        Despeckler.restore(bands.stream().map(band -> new Counted(band, reads)).toList(), saved);

    assertThat(reads).hasValue(0);
    assertThat(saved.length).isLessThan(3000 * bands.size());
    for (int i = 0; i < bands.size(); i++) {
      assertThat(restored.get(i).filter(PART)).isEqualTo(filters.get(i).filter(PART));
      assertThat(restored.get(i).estimate().summary())
          .isEqualTo(filters.get(i).estimate().summary());
      assertThat(restored.get(i).estimate().notes()).isEqualTo(filters.get(i).estimate().notes());
    }
  }

  @ParameterizedTest
  @CsvSource({"JOINT, false", "JOINT, true", "TRANSFORM, image", "GRAIN, 2.2x3"})
  void restoredBandsHaveTheSameBits(Parameter parameter, String value) {
    List<Chip> bands =
        List.of(
            GROUND
                .under(Speckle.white(4, 1))
                .map(v -> 100 * Chip.decibels(v))
                .filled((x, y) -> x > 70, 9999),
            GROUND.with((x, y) -> 30 + x / 50.0),
            GROUND.under(Speckle.white(4, 2)).map(Math::sqrt),
            NoiseRemoval.ZERO.coast(128, 128, 1).noisy());

    assertRestores(
        bands, Despeckler.prepare(bands, Settings.defaults().with(parameter, value), d -> {}));
  }

  @Test
  void aRestoredMatrixHasTheSameBits() {
    MatrixScene scene = MatrixScene.draw(3, 90, 120, 1, (x, y) -> new Cover(1 + x / 45, 0.6, 1));

    assertRestores(scene.elements(), scene.prepare());
  }

  @Test
  void refusesDamagedBytesAndOtherBands() {
    List<Chip> bands = List.of(GROUND.under(Speckle.white(4, 1)));
    byte[] saved = Despeckler.save(Despeckler.prepare(bands, Settings.defaults(), d -> {}));
    byte[] changed = saved.clone();
    changed[100]++;

    for (byte[] bytes : List.of(changed, new byte[0], Arrays.copyOf(saved, 200))) {
      assertThatThrownBy(() -> Despeckler.restore(bands, bytes))
          .isInstanceOf(BadInputException.class);
    }
    assertThatThrownBy(() -> Despeckler.restore(List.of(GROUND.crop(PART)), saved))
        .hasMessageContaining("measure again");
  }
}
