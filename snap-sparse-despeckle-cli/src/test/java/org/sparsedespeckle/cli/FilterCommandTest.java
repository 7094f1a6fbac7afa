package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;

class FilterCommandTest extends FilterFixture {
  private static final int SIDE = 72;
  private final float[] noisy = speckle(SIDE, 4, 100);

  private static float[] core(float[] pixels, Settings settings) {
    return Despeckler.prepare(SampleSource.of(pixels, SIDE, SIDE), settings)
        .filter(new Region(0, 0, SIDE, SIDE));
  }

  /** Runs a command that must end with one line and exit code 2, and change no file. */
  private String refusal(Path in, Path out, String... flags) {
    String[] before = folder.toFile().list();
    Result result = run(in, out, flags);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).startsWith("despeckle: ").hasLineCount(1).doesNotContain("Exception");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    return result.err();
  }

  @Test
  void everyBandGetsWhatCoreGivesWhateverTheTilesAndThreads() throws IOException {
    float[][] bands = {noisy, speckle(SIDE, 1, 0.01)};
    TestTiff tiff = new TestTiff(SIDE, SIDE, (band, x, y, part) -> bands[band][y * SIDE + x]);
    tiff.bands = 2;
    tiff.items(1, "description", "VH");
    assertThat(filter(tiff)).isEqualTo(core(bands[0], Settings.defaults()));
    assertThat(TestImages.read(out(), 1)).isEqualTo(core(bands[1], Settings.defaults()));
    assertThat(printed).contains("Band 1: intensity (guessed)", "Band 2 (VH)", "(estimated)");
    byte[] whole = Files.readAllBytes(out());
    filter(tiff, "--tile-size", "29", "--threads", "3");
    assertThat(out()).hasBinaryContent(whole);
  }

  @Test
  void flagsReachCoreInAnyLetterCaseAndLocale() throws IOException {
    Settings settings =
        Settings.defaults()
            .with(Parameter.PRESET, "fast")
            .with(Parameter.UNIT, Unit.AMPLITUDE)
            .with(Parameter.LOOKS, 4.4)
            .with(Parameter.GRAIN, "1.5x2")
            .with(Parameter.PATCH_SIZE, 6)
            .with(Parameter.KEEP_TARGETS, false);
    String flags =
        "--preset FAST --unit Amplitude --looks=4.4 --grain 1.5X2 --patch-size 6 --keep-targets false";
    Locale before = Locale.getDefault();
    try {
      for (String language : new String[] {"de-DE", "tr-TR"}) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertThat(filter(TestTiff.of(noisy, SIDE), flags.split(" ")))
            .isEqualTo(core(noisy, settings));
        assertThat(printed).contains("amplitude (given), looks 4.4 (given)");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theOutputOfIntegersRecordsTheGuessAndStatesNoUnit() throws IOException {
    filter(TestTiff.of(noisy, SIDE).type(1, 16));
    try (ImageFile image = ImageFile.open(out())) {
      assertThat(image.bands().get(0).declaredUnit()).isEmpty();
      assertThat(image.bands().get(0).items()).containsKey("SPARSE_DESPECKLE_GUESS");
    }
  }

  @Test
  void alphaIsCopied() throws IOException {
    TestTiff tiff = TestTiff.of(noisy, SIDE).tag(338, new int[] {2});
    tiff.bands = 2;
    filter(tiff);
    assertThat(TestImages.read(out(), 1)).isEqualTo(noisy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--looks 4,4|decimal comma",
        "--looks -1|from 0.25",
        "--grain 2,2x3|decimal comma: write 2.2x3",
        "--grain 2x25|from 1 to 24",
        "--preset quick|fast, balanced",
        "--joint yes|one of true, false",
        "--looks 4.0,3|1 band is filtered",
        "--patch-size 4 --stride 9|lower stride",
        "--threads 0|from 1 to 1024",
        "--threads 99999999999|from 1 to 1024",
        "--tile-size 1e9|from 16 to 16384",
        "--speed 3|Unknown option",
        "--compress lzw|deflate, zstd or none",
        "third.tif|--output-dir",
        "--looks|--looks"
      })
  void badFlagsAreRefused(String flags, String words) throws IOException {
    assertThat(refusal(TestTiff.of(noisy, SIDE).write(in()), out(), flags.split(" ")))
        .contains(words);
  }

  @Test
  void complexInputCannotBeCalledAmplitude() throws IOException {
    TestTiff.of(noisy, SIDE).type(5, 32).write(in());
    assertThat(refusal(in(), out(), "--unit", "amplitude")).contains("complex");
  }

  @ParameterizedTest
  @ValueSource(strings = {"S1A it's.SAFE", "S1A it's.SAFE.zip", "S1A it's.dim"})
  void aProductGetsItsGptCommand(String name) throws IOException {
    Path path = folder.resolve(name);
    Path product = name.endsWith("SAFE") ? Files.createDirectory(path) : Files.createFile(path);
    assertThat(refusal(product, out()))
        .contains("gpt Sparse-Despeckle -t filtered.dim '", "S1A it'\\''s.");
  }

  @Test
  void badPathsAreRefusedAndTheInputIsUntouched() throws IOException {
    assertThat(refusal(in(), out())).contains("in.tif does not exist");
    assertThat(refusal(folder, out())).contains("is a folder");
    assertThat(refusal(Files.writeString(in(), "no image at all"), out())).contains("not a TIFF");
    byte[] input = Files.readAllBytes(TestTiff.of(noisy, SIDE).write(in()));
    assertThat(refusal(in(), folder.resolve("./in.tif"), "--overwrite")).contains("is the input");
    assertThat(refusal(in(), folder, "--overwrite")).contains("is a folder");
    assertThat(refusal(in(), folder.resolve("none/out.tif"))).contains("does not exist");
    assertThat(refusal(in(), in().resolve("out.tif"))).contains("in.tif");
    assertThat(refusal(in(), folder.resolve("long".repeat(80)))).contains("another name");
    assertThat(refusal(in(), folder.resolve("out.png"))).contains("end its name in .tif");
    assertThat(refusal(in(), Files.writeString(out(), "old"))).contains("--overwrite");
    assertThat(out()).hasContent("old");
    assertThat(run(in(), out(), "--overwrite").code()).isZero();
    assertThat(TestImages.read(out(), 0)).hasSameSizeAs(noisy);
    assertThat(in()).hasBinaryContent(input);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-hh.tif", "-VV.tif", "--x.png", "-12.5.tif"})
  void aNameThatStartsWithADashGetsItsRemedy(String name) {
    Result result = run(Path.of(name), out());
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).containsAnyOf("write it as ./" + name, name + " does not exist");
  }

  @Test
  void aSystemThatNoTagCanHoldLiesBesideTheOutputToo() throws IOException {
    String xml = "<PAMDataset><SRS>+proj=utm +zone=3</SRS></PAMDataset>";
    Files.writeString(folder.resolve("in.tif.aux.xml"), xml);
    filter(TestTiff.of(noisy, SIDE), "--overwrite");
    assertThat(folder.resolve("out.tif.aux.xml")).hasContent(xml);
    assertThat(printed).contains("out.tif.aux.xml");
  }

  @Test
  void anUnwritableFolderIsRefused() throws IOException {
    Path locked = Files.createDirectory(folder.resolve("locked"));
    locked.toFile().setWritable(false);
    assumeFalse(Files.isWritable(locked), "root can write anywhere");
    assertThat(refusal(TestTiff.of(noisy, SIDE).write(in()), locked.resolve("out.tif")))
        .contains("Cannot write in");
  }

  @Test
  void damageAmongThePixelsLeavesTheOldOutput() throws IOException {
    TestTiff tiff = TestTiff.of(noisy, SIDE);
    tiff.compression = 8;
    byte[] bytes = tiff.bytes();
    Arrays.fill(bytes, bytes.length - 200, bytes.length, (byte) 0x55);
    Files.writeString(out(), "old");
    assertThat(refusal(Files.write(in(), bytes), out(), "--overwrite")).contains("damaged");
    assertThat(out()).hasContent("old");
  }
}
