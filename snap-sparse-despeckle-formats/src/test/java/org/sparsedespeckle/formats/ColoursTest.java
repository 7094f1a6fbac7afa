package org.sparsedespeckle.formats;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.formats.labels.Metadata;

/** Palettes, min-is-white, colour roles and the no-data colour. */
class ColoursTest {
  @TempDir Path folder;

  private final TestTiff tiff = TestTiff.of(new float[] {0, 1, 2}, 3).type(1, 2);

  private Path copy() throws IOException {
    return TestImages.copy(tiff.write(folder.resolve("in.tif")));
  }

  private void palette(int factor, int... redsGreensBlues) {
    tiff.tag(262, 3)
        .tag(320, Arrays.stream(redsGreensBlues).map(level -> level * factor).toArray());
  }

  private static List<String> colours(Path path) throws IOException {
    try (ImageFile image = ImageFile.open(path)) {
      return image.bands().stream()
          .map(band -> band.metadata().get(Metadata.Role.COLORINTERP).orElse(""))
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 256, 257})
  void aPaletteGivesItsGreysWhateverColoursNoValidPixelHas(int factor) throws IOException {
    palette(factor, 255, 255, 7, 0, 0, 255, 7, 90, 0, 255, 7, 0);
    tiff.noData("0");
    assertThat(TestImages.read(copy(), 0)).containsExactly(NaN, 255, 7);
    assertThat(colours(copy())).containsExactly("");
  }

  @Test
  void otherColoursBecomeThreeBands() throws IOException {
    palette(257, 255, 0, 0, 0, 0, 200, 0, 0, 0, 0, 100, 0);
    assertThat(TestImages.read(copy(), 1)).containsExactly(0, 200, 0);
    assertThat(colours(copy())).containsExactly("Red", "Green", "Blue");
  }

  @Test
  void aColourScaleOrADeclaredScaleLeavesTheNumbers() throws IOException {
    palette(257, 10, 13, 16, 19, 90, 88, 86, 84, 5, 5, 5, 5);
    assertThat(TestImages.read(copy(), 0)).containsExactly(0, 1, 2);
    assertThat(TestImages.notes(folder.resolve("in.tif")))
        .singleElement()
        .asString()
        .contains("palette");
    palette(257, 9, 8, 7, 6, 9, 8, 7, 6, 9, 8, 7, 6);
    tiff.items(0, "scale", "2");
    assertThat(TestImages.read(copy(), 0)).containsExactly(0, 2, 4);
  }

  @ParameterizedTest
  @CsvSource({"4,15", "8,255", "16,65535"})
  void minIsWhiteIsTurnedRound(int bits, int white) throws IOException {
    tiff.type(1, bits).tag(262, 0).noData("1");
    assertThat(TestImages.read(copy(), 0)).containsExactly(white, NaN, white - 2);
  }

  @Test
  void theNoDataColourHidesOnlyPixelsThatHaveItInEveryBand() throws IOException {
    int[][] pixels = {{1, 2, 3}, {1, 2, 9}, {9, 2, 3}};
    TestTiff rgb = new TestTiff(3, 1, (band, x, y, part) -> pixels[x][band]).type(1, 8).tag(262, 2);
    rgb.tag(42112, "<GDALMetadata><Item name=\"NODATA_VALUES\">1 2 3</Item></GDALMetadata>").bands =
        3;
    Path copy = TestImages.copy(rgb.write(folder.resolve("in.tif")));
    assertThat(TestImages.read(copy, 1)).containsExactly(NaN, 2, 2);
    assertThat(colours(copy)).containsExactly("Red", "Green", "Blue");
    try (ImageFile image = ImageFile.open(copy)) {
      assertThat(image.items()).containsEntry("NODATA_VALUES", "1 2 3");
      assertThat(image.bands().get(0).noData()).isEmpty();
    }
  }
}
