package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestImages;
import org.sparsedespeckle.formats.TestTiff;

/** A copied layer keeps its values, and the file is wider only if they need that. */
class ExactCopyTest extends FolderFixture {
  private static final String WIDENED = "The output is float64";

  private final float[] noisy = speckle(SIDE, 1, 4e6);

  /** Returns amplitude beside a layer, which is given by the index of a pixel. */
  private TestTiff image(int side, IntToDoubleFunction layer, String scale, String offset) {
    TestTiff tiff =
        new TestTiff(
            side,
            SIDE,
            (band, x, y, part) ->
                band == 0
                    ? 1 + (int) Math.sqrt(noisy[y * SIDE + x % SIDE])
                    : layer.applyAsDouble(y * side + x));
    tiff.bands = 2;
    return tiff.items(
        0,
        "description",
        "Amplitude_VV",
        1,
        "description",
        "elevation",
        1,
        "scale",
        scale,
        1,
        "offset",
        offset);
  }

  private TestTiff image(IntToDoubleFunction layer) {
    return image(SIDE, layer, "1", "0");
  }

  private double[] layer() throws IOException {
    try (ImageFile image = ImageFile.open(out())) {
      return image.bands().get(1).readExactly(TestImages.all(image));
    }
  }

  private static double[] values(IntToDoubleFunction layer) {
    return IntStream.range(0, SIDE * SIDE).mapToDouble(layer).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "2,32,-2000000000,1,none",
    "1,32,4000000000,1,deflate",
    "3,64,0.1,1e-12,zstd",
    "3,64,1e300,1e290,none",
    "2,64,-9000000000000000,1,none",
    "1,64,9000000000000000,1,deflate"
  })
  void wideValuesAreKeptAndTheFilteredOnesAreAsEver(
      int format, int bits, double first, double step, String codec) throws IOException {
    float[] narrow = filter(image(i -> i).type(format, bits));
    assertThat(printed).doesNotContain(WIDENED);
    long size = Files.size(out());
    IntToDoubleFunction layer = i -> first + i * step;
    assertThat(filter(image(layer).type(format, bits), "--compress", codec, "--tile-size", "32"))
        .isEqualTo(narrow);
    assertThat(layer()).isEqualTo(values(layer));
    assertThat(printed).containsOnlyOnce(WIDENED);
    assertThat(size).isEqualTo(4096 + 2 * Float.BYTES * SIDE * SIDE);
  }

  @Test
  void noDataAloneWidensNothing() throws IOException {
    filter(image(i -> i == 5 ? Integer.MAX_VALUE : i).type(2, 32).noData("2147483647"));
    assertThat(printed).doesNotContain(WIDENED);
    assertThat(layer()).isEqualTo(values(i -> i == 5 ? Double.NaN : i));
  }

  @ParameterizedTest
  @CsvSource({"2000000000,2147483647", "2147483646,NaN"})
  void noDataStaysUnlessItWouldHideAValue(int top, double declared) throws IOException {
    filter(image(i -> i == 5 ? Integer.MAX_VALUE : top - i).type(2, 32).noData("2147483647"));
    assertThat(layer()).isEqualTo(values(i -> i == 5 ? Double.NaN : top - i));
    try (ImageFile image = ImageFile.open(out())) {
      assertThat(image.bands().get(1).noData()).hasValue(declared);
    }
  }

  @Test
  void scaleAndOffsetAreAppliedWithoutLoss() throws IOException {
    filter(image(SIDE, i -> i, "0.001", "5").type(2, 32));
    assertThat(layer()).isEqualTo(values(i -> i * 0.001 + 5));
    filter(image(SIDE, i -> i, "1", "1e9").type(1, 16));
    assertThat(layer()).isEqualTo(values(i -> i + 1e9));
    filter(image(SIDE, i -> i, "1", "-7").type(1, 16).noData("0"));
    assertThat(layer()).isEqualTo(values(i -> i == 0 ? Double.NaN : i - 7));
    filter(image(SIDE, i -> i, "0.01", "0").type(1, 16));
    assertThat(layer()).isEqualTo(values(i -> (float) (i * 0.01)));
  }

  @Test
  void aLayerKeepsItsPlaceInAStack() throws IOException {
    for (int column : new int[] {0, 9}) {
      write(
          image(i -> 2e9 + i)
              .type(2, 32)
              .tag(33550, new double[] {1, 1, 0})
              .tag(33922, new double[] {0, 0, 0, column, column, 0}),
          "in/" + column + ".tif");
    }
    assertThat(batch("in", "--joint", "true").err()).isEmpty();
    Files.move(target().resolve("9.tif"), out());
    assertThat(layer()).isEqualTo(values(i -> 2e9 + i));
  }

  @Test
  void integersThatNoFloatHoldsAreRefusedWithTheRemedy() throws IOException {
    Result result = run(image(i -> i == 99 ? 0x1p60 : i).type(2, 64).write(in()), out());
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("elevation", "2^53", "--bands");
    assertThat(out()).doesNotExist();
    assertThat(run(in(), out(), "--bands", "1").code()).isZero();
  }

  @Test
  void gdalReadsTheSameValuesFromAnOverview() throws Exception {
    filter(image(300, i -> 2e9 + i, "1", "0").type(2, 32), "--cog", "--preset", "fast");
    Gdal.run(folder, "gdal_translate -of ENVI -b 2 -oo OVERVIEW_LEVEL=0 out.tif half.raw");
    double[] half = new double[150 * SIDE / 2];
    ByteBuffer.wrap(Files.readAllBytes(folder.resolve("half.raw")))
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer()
        .get(half);
    assertThat(half)
        .isEqualTo(
            IntStream.range(0, half.length)
                .mapToDouble(i -> 2e9 + (i / 150 * 600 + i % 150 * 2))
                .toArray());
  }
}
