package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.NoiseRemoval;
import org.sparsedespeckle.scenes.Regridding;
import org.sparsedespeckle.scenes.Series;
import org.sparsedespeckle.simulation.Speckle;

/** Tiling, overlap and cancelling on the inputs that take a path of their own. */
class AnyRegionTest {
  private static final Settings JOINT = Settings.defaults().with(Parameter.JOINT, true);
  private static final Map<Input, Prepared> PREPARED = new EnumMap<>(Input.class);

  /** Each is longer than twice its overlap, so that some regions are cut off on both sides. */
  enum Input {
    OVERSAMPLED,
    OVERSAMPLED_ALONG_ROWS,
    OVERSAMPLED_ALONG_COLUMNS,
    MOSAIC,
    ZEROS_OF_NOISE_REMOVAL,
    DATES,
    OVERSAMPLED_PAIR;

    List<Chip> bands() {
      return switch (this) {
        case OVERSAMPLED -> List.of(Regridding.NEAREST_X3.farmland(1700, 110, 1).noisy());
        case OVERSAMPLED_ALONG_ROWS -> List.of(Regridding.LON_LAT.farmland(1700, 90, 2).noisy());
        case OVERSAMPLED_ALONG_COLUMNS ->
            List.of(Regridding.GEOCODED_SLC.farmland(90, 1700, 3).noisy());
        case MOSAIC -> List.of(fields(800, 0.1, 4).beside(fields(800, 0.78, 5)));
        case ZEROS_OF_NOISE_REMOVAL ->
            List.of(NoiseRemoval.ZERO.coast(900, 110, 6).noisy().filled((x, y) -> x < 3 * y, 0));
        case DATES -> Series.dates(Series.landscape(90, 1400, 7), 4, 7).noisy();
        case OVERSAMPLED_PAIR -> List.of(fields(2700, 0.85, 8), fields(2700, 0.85, 9));
      };
    }

    private static Chip fields(int width, double correlation, long seed) {
      return Grounds.farmland(width, 128, 1)
          .under(Speckle.correlated(4, correlation, correlation, seed));
    }
  }

  /** A band that notes what is read from it. */
  private record Logged(Chip band, List<Region> reads) implements SampleSource {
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
      reads.add(region);
      return band.read(region);
    }
  }

  private record Prepared(List<Despeckler> filters, List<Chip> whole, List<Region> reads) {
    static Prepared of(Input input) {
      List<Region> reads = new ArrayList<>();
      List<Logged> bands = new ArrayList<>();
      for (Chip band : input.bands()) {
        int shift = 37 * bands.size();
        Chip marked =
            band.times((x, y) -> x % 83 == 41 && y % 71 == 30 ? 300 : 1)
                .filled((x, y) -> Math.hypot((x + shift) % 310 - 60, y % 290 - 60) < 15, Float.NaN);
        bands.add(new Logged(marked, reads));
      }
      List<Despeckler> filters = Despeckler.prepare(bands, JOINT, done -> {});
      List<Chip> whole =
          IntStream.range(0, bands.size())
              .mapToObj(i -> bands.get(i).band().through(filters.get(i)))
              .toList();
      return new Prepared(filters, whole, reads);
    }
  }

  private static Prepared prepared(Input input) {
    return PREPARED.computeIfAbsent(input, Prepared::of);
  }

  @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
  void aRegionHasTheBitsOfTheWholeImageAndReadsOnlyItsOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    for (Input input : Input.values()) {
      Prepared stack = prepared(input);
      int band = random.nextInt(stack.filters().size());
      Despeckler filter = stack.filters().get(band);
      Region all = stack.whole().get(band).bounds();
      int x = random.nextInt(all.width());
      int y = random.nextInt(all.height());
      Region region =
          new Region(x, y, 1 + random.nextInt(90), 1 + random.nextInt(90)).intersect(all);
      stack.reads().clear();
      assertThat(filter.filter(region))
          .as("%s, band %d, %s", input, band, region)
          .isEqualTo(stack.whole().get(band).read(region));
      Region allowed = region.grow(filter.overlap()).intersect(all);
      assertThat(allowed).as("%s is long enough", input).isNotEqualTo(all);
      assertThat(stack.reads())
          .as("%s, within %s", input, allowed)
          .isNotEmpty()
          .allMatch(read -> read.intersect(allowed).equals(read));
    }
  }

  @Test
  void eachInputTakesThePathThatItIsThereFor() {
    assertThat(estimate(Input.OVERSAMPLED).grainY()).isGreaterThan(4);
    assertThat(estimate(Input.OVERSAMPLED_ALONG_ROWS).grainX()).isGreaterThan(4);
    assertThat(estimate(Input.OVERSAMPLED_ALONG_COLUMNS).grainY()).isGreaterThan(4);
    assertThat(estimate(Input.MOSAIC).summary()).contains("another part");
    assertThat(estimate(Input.ZEROS_OF_NOISE_REMOVAL).noiseFloor()).isPresent();
    assertThat(estimate(Input.DATES).notes()).noneMatch(note -> note.contains("on its own"));
    assertThat(estimate(Input.OVERSAMPLED_PAIR).notes())
        .noneMatch(note -> note.contains("on its own"));
  }

  private static Estimate estimate(Input input) {
    return prepared(input).filters().get(0).estimate();
  }

  @ParameterizedTest
  @EnumSource(names = {"OVERSAMPLED", "MOSAIC", "DATES"})
  void theCheckCancelsAndLeavesTheFilterSound(Input input) {
    Despeckler filter = prepared(input).filters().get(0);
    AtomicInteger calls = new AtomicInteger();
    filter.filter(new Region(3, 5, 80, 80), calls::incrementAndGet);
    assertThat(calls.get()).isGreaterThan(3);
    Region region = new Region(4, 6, 80, 80);
    for (int allowed : new int[] {0, calls.get() / 2}) {
      AtomicInteger left = new AtomicInteger(allowed);
      Runnable check =
          () -> {
            if (left.getAndDecrement() == 0) {
              throw new CancellationException();
            }
          };
      assertThatThrownBy(() -> filter.filter(region, check))
          .isInstanceOf(CancellationException.class);
      assertThat(left.get()).isEqualTo(-1);
    }
    assertThat(filter.filter(region)).isEqualTo(prepared(input).whole().get(0).read(region));
  }

  @Test
  void aBandIsReadFourTimesForATileOfItsStackHoweverManyBandsAreAskedFor() {
    Series dates = Series.dates(Series.landscape(160, 120, 1), 5, 1);
    List<Region> reads = new ArrayList<>();
    List<SampleSource> bands = new ArrayList<>(dates.noisy());
    bands.set(0, new Logged(dates.noisy().get(0), reads));
    List<Despeckler> filters = Despeckler.prepare(bands, JOINT, done -> {});
    reads.clear();
    filters.forEach(filter -> filter.filter(new Region(10, 10, 60, 60)));
    assertThat(reads).hasSize(4);
  }
}
