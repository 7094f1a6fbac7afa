package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.MatrixScene.Cover;
import org.sparsedespeckle.core.internal.preparation.RecordBytes;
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
  void theFiltersOfTwoCallsAreBothKept() {
    List<Chip> bands =
        IntStream.range(0, 3).mapToObj(i -> GROUND.under(Speckle.white(4, i))).toList();
    List<Despeckler> filters =
        new ArrayList<>(
            Despeckler.prepare(
                bands.subList(0, 2), Settings.defaults().with(Parameter.JOINT, true), d -> {}));
    filters.add(
        Despeckler.prepare(bands.get(2), Settings.defaults().with(Parameter.PRESET, "fast")));
    assertRestores(bands, filters);
    Collections.swap(filters, 1, 2);
    assertThatThrownBy(() -> Despeckler.save(filters)).hasMessageContaining("call by call");
  }

  /** A chequerboard at two looks, or a cross term. The saved files were measured in these. */
  private static SampleSource chequered(int seed, boolean cross) {
    Random random = new Random(seed);
    float[] samples = new float[96 * 96];
    for (int i = 0; i < samples.length; i++) {
      double noise =
          cross
              ? 0.05 * random.nextGaussian()
              : -(StrictMath.log(random.nextDouble()) + StrictMath.log(random.nextDouble()));
      samples[i] = ((i % 96 / 24 + i / 96 / 24) % 2 * 3 + 1) * (float) noise;
    }
    return SampleSource.of(samples, 96, 96);
  }

  private static List<Despeckler> restore(String file, List<SampleSource> bands)
      throws IOException {
    String text = Files.readString(Path.of("src/test/resources/saved", file + ".base64"));
    return Despeckler.restore(bands, Base64.getMimeDecoder().decode(text));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void everyReleasedFormatIsRestored(int format) throws IOException {
    Region part = new Region(10, 10, 40, 40);
    List<SampleSource> pair = List.of(chequered(1, false), chequered(2, false));
    Settings joint = Settings.defaults().with(Parameter.JOINT, true).with(Parameter.SPARSITY, 2);
    Despeckler second = restore("joint-" + format, pair).get(1);
    assertThat(second.estimate().looks()).isCloseTo(2, within(0.2));
    assertThat(second.filter(part))
        .containsExactly(
            Despeckler.prepare(pair, joint, d -> {}).get(1).filter(part), within(0.02f));
    List<SampleSource> c2 =
        List.of(pair.get(0), chequered(3, true), chequered(4, true), pair.get(1));
    assertThat(restore("matrix-" + format, c2).get(3).filter(part))
        .isEqualTo(Despeckler.prepareMatrix(c2, Settings.defaults(), d -> {}).get(3).filter(part));
  }

  private record Later(int format, String version, String unknown) {}

  @ParameterizedTest
  @CsvSource({"4, 1.10.0", "4, 99.0.0", "5, 1.2.0"})
  void refusesTheBytesOfALaterVersion(int format, String version) {
    byte[] saved = RecordBytes.write(new Later(format, version, "more"));
    assertThatThrownBy(() -> Despeckler.restore(List.of(GROUND), saved))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("saved by version " + version);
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
