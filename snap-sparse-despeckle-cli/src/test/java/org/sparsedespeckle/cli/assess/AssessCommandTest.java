package org.sparsedespeckle.cli.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

/** The clean scene stands in as the output of a perfect filter. */
class AssessCommandTest {
  private static final Scene CLEAN = new Scene(200, 150, 1);
  private static final SampleSource NOISY = Speckle.white(4, 1).over(CLEAN);

  @TempDir Path folder;
  private Path noisy;
  private Path filtered;

  @BeforeEach
  void writeImages() throws IOException {
    noisy = CommandRun.write(folder.resolve("noisy.tif"), NOISY);
    filtered = CommandRun.write(folder.resolve("filtered.tif"), CLEAN);
  }

  @Test
  void thePerfectFilterLeavesTheSpecklesLaw() {
    CommandRun run = assess("--json", "--reference", filtered);
    assertThat(run.number("ratio.mean")).isCloseTo(1, within(0.01));
    assertThat(run.number("ratio.shape")).isCloseTo(4, within(0.1));
    assertThat(run.number("ratio.theta")).isCloseTo(0.25, within(0.007));
    assertThat(run.number("filtered.enl")).isGreaterThan(3 * run.number("noisy.enl"));
    assertThat(run.number("reference.filtered.rmseDb")).isZero();
    assertThat(run.json("reference.filtered.psnr").isJsonNull()).isTrue();
    // 10 log10(e) sqrt(trigamma(4) + (digamma(4) - log 4)^2)
    assertThat(run.number("reference.noisy.rmseDb")).isCloseTo(2.382, within(0.03));
  }

  @Test
  void keepsItsJsonKeys() {
    CommandRun run = assess("--json", "--reference", filtered);
    assertThat(keys(run, ""))
        .isEqualTo(
            "width height pixels lostPixels filledPixels looks window noisy filtered meanRatio epi"
                + " epdRoaHorizontal epdRoaVertical sqi ratio reference notes");
    assertThat(keys(run, "window")).isEqualTo("x y width height given");
    assertThat(keys(run, "filtered")).isEqualTo("path band unit enl mean");
    assertThat(keys(run, "ratio")).isEqualTo("mean shape theta pixels");
    assertThat(keys(run, "reference")).isEqualTo("path band unit low high noisy filtered");
    assertThat(keys(run, "reference.noisy")).isEqualTo("psnr ssim rmseDb meanRatio");
    assertThat(assess("--json").json("reference").isJsonNull()).isTrue();
  }

  /** The values 1, 3 have an ENL of 4, and 2, 3 one of 25. */
  @Test
  void measuresEnlInTheGivenWindowAndTheRestEverywhere() throws IOException {
    CommandRun.write(noisy, SampleSource.of(new float[] {2, 2, 2, 2, 1, 3}, 3, 2));
    CommandRun.write(filtered, SampleSource.of(new float[] {1, 2, 2, 5, 2, 3}, 3, 2));
    CommandRun run = assess("--window", " 1, 1, 2,1", "--peak", "10", "--reference", filtered);
    assertThat(run.succeeded().out())
        .containsPattern("ENL in the window +4 +25 ")
        .containsPattern("Mean, filtered / noisy +1.2500 ")
        // The squared errors are 1, 9 and 1 in six pixels: 10 log10(100 * 6 / 11).
        .containsPattern("PSNR, dB +17.37 +inf ")
        .containsPattern("EPI +n/a ");
  }

  @ParameterizedTest
  @EnumSource(Unit.class)
  void findsTheUnitOfAFloatOutput(Unit unit) throws IOException {
    double expected = assess("--json").number("ratio.theta");
    CommandRun.write(filtered, new Channel(CLEAN, Unit.INTENSITY).in(unit));
    CommandRun run = assess("--json");
    assertThat(run.json("filtered.unit").getAsString()).isEqualTo(unit.toString());
    assertThat(run.number("ratio.theta")).isCloseTo(expected, within(1e-5));
  }

  @Test
  void seesThroughAWrongLabel() throws IOException {
    Path mislabelled = folder.resolve("mislabelled.tif");
    CommandRun.of("simulate", filtered, mislabelled, "--looks", 1000, "--unit", "amplitude")
        .succeeded();
    CommandRun run = CommandRun.of("assess", noisy, mislabelled, "--json");
    assertThat(run.number("ratio.mean")).isCloseTo(1, within(0.01));
    assertThat(run.json("notes").toString()).contains("taken as intensity, not amplitude");
  }

  @Test
  void obeysAWrongUnitButNamesTheRightOne() throws IOException {
    CommandRun.write(noisy, new Channel(NOISY, Unit.INTENSITY).in(Unit.AMPLITUDE));
    CommandRun wrong = assess("--json", "--unit", "Amplitude");
    assertThat(wrong.number("meanRatio")).isLessThan(0.5);
    assertThat(wrong.json("notes").toString()).contains("--filtered-unit intensity", "factor of 2");
    CommandRun right = assess("--json", "--unit", "amplitude", "--filtered-unit", "INTENSITY");
    assertThat(right.number("ratio.mean")).isCloseTo(1, within(0.01));
  }

  @Test
  void aGermanLocaleChangesNothing() throws IOException {
    Path page = folder.resolve("page.html");
    Object[] flags = {"--reference", filtered, "--looks", "4.4", "--report", page, "--overwrite"};
    Locale usual = Locale.getDefault();
    String table = assess(flags).succeeded().out();
    String html = Files.readString(page);
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(assess(flags).out()).isEqualTo(table).contains("0.227");
      assertThat(Files.readString(page)).isEqualTo(html);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--window | 1,2,3 | X,Y,W,H",
        "--window | -1,0,9,9 | X,Y,W,H",
        "--window | 0.5,0,9,9 | whole pixels",
        "--window | 0,0,99999999999,9 | X,Y,W,H",
        "--window | 0,0,0,9 | too small",
        "--window | 190,0,11,9 | at most 200",
        "--window | 999999999,999999999,999999999,999999999 | outside",
        "--looks | 4,4 | decimal comma",
        "--unit | watts | amplitude, intensity, db",
        "--filtered-unit | watts | amplitude, intensity, db",
        "--band | VV | has no band 'VV': give one of 1",
        "--filtered-band | 2 | filtered.tif has no band",
        "--peak | 255 | add --reference"
      })
  void refusesBadFlagsAndLeavesNoReport(String flag, String value, String message) {
    assess(flag, value, "--report", folder.resolve("page.html")).refused(message);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("noisy.tif", "filtered.tif");
  }

  @Test
  void picksBandsOnlyInFilesThatHaveSeveral() throws IOException {
    BufferedImage three = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR);
    three.getRaster().setPixel(0, 0, new int[] {10, 11, 12});
    ImageIO.write(three, "tiff", noisy.toFile());
    CommandRun.write(filtered, SampleSource.of(new float[] {11}, 1, 1));
    assertThat(assess("--json").number("noisy.mean")).isEqualTo(100);
    assertThat(assess("--json", "--band", 2).number("meanRatio")).isEqualTo(1);
    assertThat(
            CommandRun.of("assess", noisy, noisy, "--json", "--band", 2, "--filtered-band", 3)
                .number("meanRatio"))
        .isEqualTo(144.0 / 121);
    assess("--band", 4).refused("give one of 1, 2, 3");
  }

  @Test
  void refusesOtherSizes() throws IOException {
    Path small = CommandRun.write(folder.resolve("small.tif"), new Scene(200, 149, 1));
    CommandRun.of("assess", noisy, small).refused("small.tif is 200 x 149", "200 x 150");
    assess("--reference", small).refused("small.tif is 200 x 149");
  }

  @Test
  void reportsLostPixelsAndRefusesWhereNoneAreLeft() throws IOException {
    float[] samples = CLEAN.read(new Channel(CLEAN, Unit.INTENSITY).bounds());
    Arrays.fill(samples, 0, 2000, Float.NaN);
    CommandRun.write(filtered, SampleSource.of(samples, 200, 150));
    assertThat(assess("--json").number("lostPixels")).isEqualTo(2000);
    assess("--window", "0,0,50,10").refused("no-data");

    Arrays.fill(samples, Float.NaN);
    CommandRun.write(filtered, SampleSource.of(samples, 200, 150));
    assess().refused("No pixel is valid");
  }

  private CommandRun assess(Object... flags) {
    return CommandRun.of(
        Stream.concat(Stream.of("assess", noisy, filtered), Stream.of(flags)).toArray());
  }

  private static String keys(CommandRun run, String path) {
    return String.join(" ", run.json(path).getAsJsonObject().keySet());
  }
}
