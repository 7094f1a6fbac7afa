package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.core.Chips.isPositive;
import static org.sparsedespeckle.core.Chips.preset;
import static org.sparsedespeckle.core.Chips.scene;
import static org.sparsedespeckle.core.Chips.speckle;
import static org.sparsedespeckle.core.Chips.speckled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

/** What holds for every image: tiling, threads, scale, units and masks. */
class InvariantsTest {
  /** Wider than twice the overlap, with every kind of pixel that takes a path of its own. */
  private static Chip awkward(int width, int height, long seed) {
    Random random = new Random(seed);
    Chip single = speckle(width, height, 1, 0.3, seed + 1);
    Chip clean = scene(width, height);
    return speckled(clean, 5, 0.3, seed)
        .map((x, y, v) -> x + y > 380 ? clean.get(x, y) * single.get(x, y) : v)
        .map((x, y, v) -> random.nextInt(3000) == 0 ? 300 * v : random.nextInt(500) == 0 ? 0 : v)
        .map((x, y, v) -> x + 2 * y < 70 ? 0 : Math.hypot(x - 50, y - 50) < 17 ? Float.NaN : v);
  }

  @Property(tries = 12, seed = "1")
  void aRegionHasTheBitsOfTheWholeImage(
      @ForAll @IntRange(min = 4, max = 11) int patch,
      @ForAll @IntRange(min = 2, max = 13) int group,
      @ForAll @IntRange(min = 1, max = 6) int radius,
      @ForAll @IntRange(min = 1, max = 2) int passes,
      @ForAll long seed) {
    Random random = new Random(seed);
    boolean wide = random.nextBoolean();
    Chip image = awkward(wide ? 520 : 70, wide ? 70 : 520, seed % 1000);
    Settings settings =
        Settings.defaults()
            .with(Parameter.PATCH_SIZE, patch)
            .with(Parameter.GROUP_SIZE, group)
            .with(Parameter.SEARCH_RADIUS, radius)
            .with(Parameter.STRIDE, 3 + random.nextInt(patch - 2))
            .with(Parameter.PASSES, passes);
    Chip whole = image.filtered(settings);
    Despeckler filter = Despeckler.prepare(image, settings);
    for (int i = 0; i < 4; i++) {
      int x = random.nextInt(image.width());
      int y = random.nextInt(image.height());
      Region region =
          new Region(x, y, 1 + random.nextInt(60), 1 + random.nextInt(60))
              .intersect(image.bounds());
      assertThat(filter.filter(region)).as("%s", region).isEqualTo(whole.crop(region).pixels());
    }
  }

  @ParameterizedTest
  @CsvSource({"fast, 450, 450", "balanced, 450, 450", "best, 600, 30", "paper, 400, 40"})
  void tilesOnManyThreadsGiveTheSameBits(String preset, int width, int height) {
    Chip image = awkward(width, height, 2);
    Chip whole = image.filtered(preset(preset));
    Despeckler filter = Despeckler.prepare(image, preset(preset));
    List<Region> tiles = new ArrayList<>();
    for (int y = 0; y < height; y += 187) {
      for (int x = 0; x < width; x += 133) {
        tiles.add(new Region(x, y, 133, 187).intersect(new Region(0, 0, width, height)));
      }
    }
    Collections.shuffle(tiles, new Random(3));
    tiles.parallelStream()
        .forEach(tile -> assertThat(filter.filter(tile)).isEqualTo(whole.crop(tile).pixels()));
  }

  @Test
  void nothingIsReadBeyondTheOverlap() {
    WatchedSource source = new WatchedSource(Speckle.white(4, 1).over(new Scene(3000, 3000, 1)));
    Despeckler filter = Despeckler.prepare(source, preset("fast"));
    source.reads.clear();
    Region region = new Region(1001, 1003, 20, 10);
    filter.filter(region);
    Region allowed = region.grow(filter.overlap());
    assertThat(source.reads)
        .contains(allowed)
        .allMatch(read -> read.intersect(allowed).equals(read));
  }

  @Test
  void preparingReadsABoundedSample() {
    WatchedSource source =
        new WatchedSource(Speckle.white(4, 1).over(new Scene(25_000, 17_000, 1)));
    List<Double> progress = new ArrayList<>();
    Despeckler.prepare(source, Settings.defaults(), progress::add);
    assertThat(source.reads.stream().mapToInt(Region::size).sum()).isLessThan(1_200_000);
    assertThat(progress).isSorted().endsWith(1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "balanced", "best", "paper"})
  void aPowerOfTwoScalesTheOutputExactly(String preset) {
    Chip image = speckled(scene(64, 64), 2, 0, 4);
    Chip scaled = image.map((x, y, v) -> v * 0x1p30).filtered(preset(preset));
    assertThat(scaled.map((x, y, v) -> v * 0x1p-30).pixels())
        .isEqualTo(image.filtered(preset(preset)).pixels());
  }

  @Property(tries = 8, seed = "2")
  void anyFactorScalesTheOutput(@ForAll @DoubleRange(min = -12, max = 12) double exponent) {
    double factor = Math.pow(10, exponent);
    Chip image = speckled(scene(96, 96), 4, 0.4, 5);
    Chip scaled = image.map((x, y, v) -> v * factor).filtered();
    assertThat(scaled.map((x, y, v) -> v / factor).errorFrom(image.filtered())).isLessThan(0.01);
  }

  @Property(tries = 9, seed = "3")
  void everyUnitGivesTheSameIntensity(@ForAll Unit unit, @ForAll @IntRange(max = 99) int seed) {
    Chip image = speckled(scene(96, 96), 3, 0.2, seed);
    Chip result =
        image
            .map((x, y, v) -> unit.fromIntensity(v))
            .filtered(Settings.defaults().with(Parameter.UNIT, unit));
    assertThat(result.map((x, y, v) -> unit.toIntensity(v)).errorFrom(image.filtered()))
        .isLessThan(0.01);
  }

  @Property(tries = 30, seed = "4")
  void noDataStaysWhereItWasAndItsValueDoesNotMatter(
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(min = 1, max = 70) int height,
      @ForAll @IntRange(max = 100) int percent,
      @ForAll long seed) {
    Random random = new Random(seed);
    float[] markers = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, -9999, -Float.MAX_VALUE};
    Chip holed =
        speckle(width, height, 2, 0, 6)
            .map((x, y, v) -> random.nextInt(100) < percent ? Float.NaN : v);
    Chip marked = holed.map((x, y, v) -> Float.isNaN(v) ? markers[(x + y) % 4] : v);
    Chip result = holed.filtered();
    assertThat(marked.filtered().pixels())
        .isEqualTo(
            marked.map((x, y, v) -> Float.isNaN(holed.get(x, y)) ? v : result.get(x, y)).pixels());
    float[] before = holed.pixels();
    float[] after = result.pixels();
    for (int i = 0; i < after.length; i++) {
      if (Float.isNaN(before[i])) {
        assertThat(after[i]).isNaN();
      } else {
        assertThat(after[i]).isPositive().isFinite();
      }
    }
  }

  @Property(tries = 40, seed = "5")
  void anySettingsGivePositivePixelsForWildInput(@ForAll long seed) {
    Random random = new Random(seed);
    Settings settings = Settings.defaults();
    for (Parameter parameter : Parameter.values()) {
      List<String> choices = parameter.choices();
      if (parameter != Parameter.UNIT && !choices.isEmpty()) {
        settings = settings.with(parameter, choices.get(random.nextInt(choices.size())));
      }
    }
    settings =
        settings
            .with(Parameter.UNIT, random.nextBoolean() ? Unit.AMPLITUDE : Unit.INTENSITY)
            .with(Parameter.LOOKS, List.of("auto", "0.5", "1000").get(random.nextInt(3)))
            .with(Parameter.SPARSITY, List.of(0, 1.5, 100).get(random.nextInt(3)))
            .with(Parameter.PATCH_SIZE, 4 + random.nextInt(4))
            .with(Parameter.GROUP_SIZE, 2 + random.nextInt(20))
            .with(Parameter.SEARCH_RADIUS, 1 + random.nextInt(4));
    int decades = random.nextInt(13);
    Chip wild =
        speckle(24, 20, 1, 0, 7)
            .map((x, y, v) -> v * Math.pow(10, decades * (2 * random.nextDouble() - 1)))
            .map((x, y, v) -> random.nextInt(10) == 0 ? -v : v);
    assertThat(isPositive(wild.filtered(settings))).as("%s", settings).isTrue();
  }

  private static final class WatchedSource implements SampleSource {
    private final List<Region> reads = new ArrayList<>();
    private final SampleSource source;

    WatchedSource(SampleSource source) {
      this.source = source;
    }

    @Override
    public int width() {
      return source.width();
    }

    @Override
    public int height() {
      return source.height();
    }

    @Override
    public float[] read(Region region) {
      reads.add(region);
      return source.read(region);
    }
  }
}
