package org.sparsedespeckle.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.sidecar.FolderListing;

/** However a TIFF stores its numbers, any region reads as those numbers. */
class TiffFormsTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "format {0}, {1} bits, predictors to {2}")
  @CsvSource({
    "1,1,1", "1,4,1", "1,12,1", "1,8,2", "1,16,2", "1,32,2", "1,64,2", "2,8,2", "2,16,2", "2,32,2",
    "2,64,2", "3,32,3", "3,64,3", "5,32,1", "5,64,1", "6,64,1", "6,128,1"
  })
  void everyFormGivesItsNumbers(int format, int bits, int predictors) throws IOException {
    Random random = new Random(100L * format + bits);
    for (int compression : new int[] {1, 5, 8, 32773, 50000}) {
      for (int form = 0; form < 6; form++) {
        double[] numbers = numbers(random, format, format > 4 ? bits / 2 : bits);
        TestTiff.Samples samples =
            (band, x, y, part) -> numbers[((band * 50 + y) * 50 + x) * 2 + part];
        TestTiff tiff = new TestTiff(1 + random.nextInt(50), 1 + random.nextInt(50), samples);
        tiff.type(format, bits).compression = compression;
        tiff.predictor = compression == 1 || compression == 32773 ? 1 : 1 + form % predictors;
        tiff.order = form < 3 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        tiff.tileWidth = 16 * random.nextInt(3);
        tiff.blockHeight = tiff.tileWidth > 0 ? 16 : 4 + random.nextInt(60);
        tiff.bands = 1 + random.nextInt(3);
        tiff.planar = random.nextBoolean();
        tiff.big = random.nextBoolean();
        try (ImageFile image = ImageFile.open(tiff.write(folder.resolve("in.tif")))) {
          assertThat(image.bands()).hasSize(tiff.bands);
          for (int band = 0; band < tiff.bands; band++) {
            int x = random.nextInt(image.width());
            int y = random.nextInt(image.height());
            Region all = TestImages.all(image);
            check(image, band, new Region(x, y, 20, 20).intersect(all), samples);
            check(image, band, all, samples);
          }
        }
      }
    }
  }

  private static double[] numbers(Random random, int format, int bits) {
    double range = Math.pow(2, Math.min(bits, 52));
    return random
        .doubles(3 * 50 * 50 * 2)
        .map(u -> format == 1 ? u * range : (u - 0.5) * range)
        .map(value -> format % 3 == 0 ? (float) (value / range) : Math.floor(value))
        .toArray();
  }

  private static void check(ImageFile image, int index, Region region, TestTiff.Samples samples) {
    Band band = image.bands().get(index);
    float[] expected = new float[region.size()];
    for (int i = 0; i < expected.length; i++) {
      int x = region.x() + i % region.width();
      int y = region.y() + i / region.width();
      double re = samples.at(index, x, y, 0);
      double im = band.isComplex() ? samples.at(index, x, y, 1) : 0;
      expected[i] = (float) (band.isComplex() ? re * re + im * im : re);
    }
    assertThat(band.read(region)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1,1500", "50000,1500", "50000,1"})
  void threadsShareAnImageTooLargeForTheHeapCache(int compression, int rows) throws IOException {
    TestTiff.Samples samples = (band, x, y, part) -> x + 3000 * y;
    TestTiff tiff = new TestTiff(3000, 1500, samples);
    tiff.compression = compression;
    tiff.blockHeight = rows;
    try (ImageFile image = ImageFile.open(tiff.write(folder.resolve("in.tif")), folder)) {
      assertThat(image.memory()).isLessThan(1 << 20);
      IntStream.range(0, 18)
          .parallel()
          .forEach(i -> check(image, 0, new Region(i % 6 * 500, i / 6 * 500, 500, 500), samples));
    }
    assertThat(folder.toFile().list()).containsExactly("in.tif");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 60})
  void theFilesOfAStackTogetherTakeNoMoreHeapThanOneMay(int files) throws IOException {
    TestTiff.Samples samples = (band, x, y, part) -> x + y;
    TestTiff tiff = new TestTiff(400, 400, samples);
    tiff.compression = 50000;
    Path path = tiff.write(folder.resolve("in.tif"));
    try (ImageFile image =
        ImageFile.open(path, new Scratch(folder, files), FolderListing.of(path))) {
      check(image, 0, TestImages.all(image), samples);
      assertThat(files * image.memory()).isLessThan(16 << 20);
    }
  }

  @Test
  void halfFloatsAreRead() throws IOException {
    TestTiff tiff = TestTiff.of(new float[] {0x3c00, 0xc100, 0x7bff}, 3).type(1, 16);
    Path path = tiff.tag(339, 3).write(folder.resolve("in.tif"));
    assertThat(TestImages.read(path, 0)).containsExactly(1, -2.5f, 65504);
  }

  @Test
  void sparseBlocksAreNoDataOrZero() throws IOException {
    TestTiff tiff = TestTiff.of(new float[] {1, 2, 3, 4}, 2);
    tiff.blockHeight = 1;
    tiff.compression = 8;
    tiff.sparse.add(0);
    Path path = folder.resolve("in.tif");
    assertThat(TestImages.read(tiff.write(path), 0)).containsExactly(0, 0, 3, 4);
    assertThat(TestImages.read(tiff.noData("-9").write(path), 0))
        .containsExactly(Float.NaN, Float.NaN, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 8, 32773, 50000})
  void anOnlyStripWithNoLengthIsReadAndOneOfSeveralIsEmpty(int compression) throws IOException {
    TestTiff tiff = TestTiff.of(new float[] {1, 2, 3, 4}, 2).tag(279, 0);
    tiff.compression = compression;
    Path path = folder.resolve("in.tif");
    assertThat(TestImages.read(tiff.write(path), 0)).containsExactly(1, 2, 3, 4);
    tiff.tag(279, new long[2]).blockHeight = 1;
    assertThat(TestImages.read(tiff.write(path), 0)).containsOnly(0);
    assertThat(TestImages.notes(path)).singleElement().asString().contains("2 of", "no length");
  }

  @Test
  void manyInterleavedBandsAreTakenApart() throws IOException {
    TestTiff.Samples samples = (band, x, y, part) -> band + 20 * (x + 300 * y);
    TestTiff tiff = new TestTiff(300, 50, samples);
    tiff.bands = 20;
    tiff.blockHeight = 30;
    tiff.order = ByteOrder.BIG_ENDIAN;
    try (ImageFile image = ImageFile.open(tiff.write(folder.resolve("in.tif")))) {
      check(image, 0, TestImages.all(image), samples);
      check(image, 19, new Region(290, 5, 10, 45), samples);
    }
  }

  @Test
  void overviewsAreSkippedAndFurtherPagesAreMentioned() throws IOException {
    TestTiff tiff = TestTiff.of(new float[] {1, 2, 3, 4}, 2);
    tiff.following.add(TestTiff.of(new float[] {9}, 1).tag(254, 1));
    Path path = tiff.write(folder.resolve("in.tif"));
    assertThat(TestImages.read(path, 0)).containsExactly(1, 2, 3, 4);
    try (ImageFile image = ImageFile.open(path)) {
      assertThat(image.notes()).isEmpty();
    }
    tiff.following.add(TestTiff.of(new float[] {9}, 1));
    try (ImageFile image = ImageFile.open(tiff.write(path))) {
      assertThat(image.notes()).singleElement().asString().contains("only the first");
    }
  }
}
