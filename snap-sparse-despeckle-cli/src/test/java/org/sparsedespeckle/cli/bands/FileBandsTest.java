package org.sparsedespeckle.cli.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.cli.assess.CommandRun;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.bands.BandWords;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.simulation.Speckle;

/** What the command line makes of the bands of a file. */
class FileBandsTest {
  private static final int SIDE = 128;
  private static final float[] SPECKLE = Speckle.white(4, 1).read(new Region(0, 0, SIDE, 2 * SIDE));

  @TempDir Path folder;

  private static double power(int band, int x, int y) {
    return (x < 64 ? 0.01 : 0.1) * SPECKLE[(band * SIDE + y) * SIDE + x];
  }

  private static double decibels(int band, int x, int y) {
    return 10 * Math.log10(power(band, x, y));
  }

  private static TestTiff tiff(int bands, TestTiff.Samples samples) {
    TestTiff tiff = new TestTiff(SIDE, SIDE, samples);
    tiff.bands = bands;
    return tiff;
  }

  /** VV, an angle, an unnamed height and VH. */
  private static TestTiff stack() {
    return tiff(
            4,
            (b, x, y, part) ->
                b % 3 == 0 ? power(b / 3, x, y) : 30 * b + x * x / 500.0 + y * y / 700.0)
        .items(0, "description", "VV", 1, "description", "angle", 3, "description", "VH");
  }

  private Path in() {
    return folder.resolve("in.tif");
  }

  private Path out() {
    return folder.resolve("out.tif");
  }

  private CommandRun filter(TestTiff input, Object... flags) throws IOException {
    Stream<Object> start = Stream.of("filter", input.write(in()), out(), "--overwrite");
    return CommandRun.of(Stream.concat(start, Stream.of(flags)).toArray());
  }

  /** Returns the output's bands, for their labels. */
  private List<Band> labels() throws IOException {
    try (ImageFile image = ImageFile.open(out())) {
      return image.bands();
    }
  }

  private double mean(DoubleUnaryOperator toPower) throws IOException {
    float[] samples = TestImages.read(out(), 0);
    return IntStream.range(0, samples.length)
        .mapToDouble(i -> toPower.applyAsDouble(samples[i]))
        .average()
        .orElseThrow();
  }

  @Test
  void copiesLayersAndSaysWhatHappenedToEachBand() throws IOException {
    assertThat(filter(stack()).succeeded().out())
        .contains("Band 1 (VV): intensity (guessed), looks", "Band 2 (angle): copied")
        .contains("Band 3: copied.", "does not show the speckle", "--joint does better");
    for (int band = 1; band < 3; band++) {
      assertThat(TestImages.read(out(), band)).isEqualTo(TestImages.read(in(), band));
    }
    assertThat(TestImages.read(out(), 3)).isNotEqualTo(TestImages.read(in(), 3));
  }

  @Test
  void quietPrintsErrorsOnly() throws IOException {
    assertThat(filter(stack(), "--quiet").succeeded().out()).isEmpty();
    assertThat(
            CommandRun.of("filter", in(), "--output-dir", folder.resolve("all"), "--quiet")
                .succeeded()
                .out())
        .isEmpty();
    filter(stack(), "--quiet", "--bands", "HH").refused("'HH'");
  }

  @Test
  void anInterferogramKeepsItsPartsBesideItsIntensity() throws IOException {
    TestTiff fringes =
        tiff(2, (b, x, y, part) -> Math.sqrt(power(0, x, y)) * Math.cos(x / 5.0 - b * Math.PI / 2))
            .items(0, "description", "i_ifg_VV", 1, "description", "q_ifg_VV");

    assertThat(filter(fringes).succeeded().out()).contains("keep the interferogram's phase");
    assertThat(labels())
        .extracting(band -> band.name().orElseThrow())
        .containsExactly("Intensity_ifg_VV", "i_ifg_VV", "q_ifg_VV");
    assertThat(TestImages.read(out(), 1)).isEqualTo(TestImages.read(in(), 0));
    assertThat(TestImages.read(out(), 2)).isEqualTo(TestImages.read(in(), 1));
  }

  @Test
  void keepsOnlyTheNamedBandsInTheirOrder() throws IOException {
    assertThat(filter(stack(), "--bands", "vh,2").succeeded().out())
        .contains("does not name them: 1 (VV), 3.")
        .doesNotContain("--joint");
    assertThat(labels())
        .extracting(band -> band.name().orElseThrow())
        .containsExactly("VH", "angle");
    assertThat(TestImages.read(out(), 1)).isEqualTo(TestImages.read(in(), 1));
    filter(stack(), "--bands", "HH").refused("'HH'", "VV, angle, band_3, VH");
  }

  @Test
  void aGuessIsRecordedApartFromTheUnitAndFollowedLater() throws IOException {
    filter(
            tiff(1, (b, x, y, part) -> x > 110 ? 32767 : Math.rint(100 * (decibels(0, x, y) + 50)))
                .type(2, 16))
        .succeeded();
    assertThat(labels().get(0).unitLabel()).isEmpty();
    assertThat(labels().get(0).items()).containsEntry(BandWords.GUESS, "db scale=0.01 fill=32767");
    CommandRun assessed = CommandRun.of("assess", in(), out(), "--json");
    assertThat(assessed.number("meanRatio")).isCloseTo(1, within(0.01));
    assertThat(assessed.number("pixels")).isEqualTo(111 * SIDE);
    assertThat(assessed.number("ratio.shape")).isCloseTo(4, within(0.4));
    assertThat(CommandRun.of("filter", out(), folder.resolve("again.tif")).succeeded().out())
        .contains("steps of 0.01 dB");
  }

  @Test
  void aStretchKeepsItsGreysUnlessItsScaleIsGiven() throws IOException {
    TestTiff bytes = tiff(1, (b, x, y, part) -> Math.rint(5 * (decibels(0, x, y) + 45))).type(1, 8);
    assertThat(filter(bytes).succeeded().out()).contains("one step of the values is about");
    assertThat(mean(v -> Math.pow(10, (v / 5 - 45) / 10))).isCloseTo(0.055, withinPercentage(3));
    filter(bytes, "--scale", "0.2", "--offset", "-45").succeeded();
    assertThat(mean(v -> Math.pow(10, v / 10))).isCloseTo(0.055, withinPercentage(2));
    CommandRun assessed =
        CommandRun.of("assess", in(), out(), "--json", "--scale", "0.2", "--offset", "-45");
    assertThat(assessed.number("meanRatio")).isCloseTo(1, within(0.01));
    filter(bytes, "--scale", "0").refused("--scale");
    filter(bytes, "--offset", "0,5").refused("decimal comma");
  }

  @Test
  void noDataActsAsIfDeclared() throws IOException {
    TestTiff holed = tiff(1, (b, x, y, part) -> (x + 3 * y) % 40 == 0 ? 0.5 : power(0, x, y));
    filter(holed, "--nodata", "0.5").succeeded();
    float[] given = TestImages.read(out(), 0);
    assertThat(labels().get(0).noData()).hasValue(0.5);
    filter(holed.noData("0.5")).succeeded();
    assertThat(TestImages.read(out(), 0)).isEqualTo(given);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Item name='UNITTYPE' sample='0' role='unittype'>decibel</Item>",
        "<Item name='units' sample='0'>dB</Item>",
        "<Item name='UNITS'>dB</Item>",
        "<Item name='long_name' sample='0'>backscatter in dB</Item>",
        "<Item name='DESCRIPTION' sample='0' role='description'>sigma0 dB</Item>"
      })
  void readsAUnitWhereverToolsPutIt(String item) throws IOException {
    TestTiff labelled = tiff(1, (b, x, y, part) -> 40 + decibels(0, x, y));
    labelled.tag(42112, "<GDALMetadata>" + item + "</GDALMetadata>");
    assertThat(filter(labelled).succeeded().out()).contains("dB (declared)");
    assertThat(labels().get(0).items()).doesNotContainKey(BandWords.GUESS);
  }

  @Test
  void iAndQBecomeOneIntensityWhoseOnlyGapIsTheBorder() throws IOException {
    double[] parts = new Random(1).doubles(2 * SIDE * SIDE).toArray();
    TestTiff.Samples circular =
        (b, x, y, part) -> {
          int at = 2 * (y * SIDE + x);
          double length = x < 16 ? 0 : Math.sqrt(-50 * Math.log(parts[at]));
          return Math.rint(length * Math.cos(2 * Math.PI * parts[at + 1] - b * Math.PI / 2));
        };
    TestTiff pair = tiff(2, circular).type(2, 16).noData("0");
    assertThat(filter(pair).succeeded().out()).contains("Bands 1 and 2: intensity (from complex)");
    assertThat(labels())
        .extracting(band -> band.unitLabel().orElseThrow())
        .containsExactly("intensity");
    assertThat(mean(v -> Double.isNaN(v) ? 1 : 0)).isCloseTo(16.0 / SIDE, within(0.001));
    assertThat(mean(v -> Double.isNaN(v) ? 50 : v)).isCloseTo(50, withinPercentage(3));
    assertThat(CommandRun.of("assess", in(), out(), "--json").number("meanRatio"))
        .isCloseTo(1, within(0.02));
  }

  @Test
  void bandsThatShareANameAreAllFiltered() throws IOException {
    filter(
            tiff(2, (b, x, y, part) -> decibels(b, x, y))
                .items(0, "description", "bands", 1, "description", "bands"))
        .succeeded();
    assertThat(labels())
        .extracting(band -> band.items().get(BandWords.GUESS))
        .containsExactly("db", "db");
  }
}
